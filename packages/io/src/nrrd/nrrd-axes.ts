import type { NrrdHeader } from './nrrd-header.js'

export interface Axis {
  readonly size: number
  /** How many numbers lie between two neighbours along this axis. */
  readonly stride: number
  /** In lower case, or empty if it is unknown. */
  readonly kind: string
  /** The coordinate of the first sample, and the distance between two. */
  readonly first: number
  readonly spacing: number
}

/** What each axis of a NRRD array stands for. */
export interface Axes {
  /** Up to three axes, each with the step in space from one sample to the next. */
  readonly space: readonly (Axis & { readonly step: readonly number[] })[]
  /** The position of the first sample. */
  readonly origin: readonly number[]
  /** The axis along which the numbers of one vector or tensor lie. */
  readonly components?: Axis
  readonly time?: Axis
}

const XYZ = [0, 1, 2]
/** A space such as `RAST` has time as its fourth coordinate. */
const TIME = 3

export function axesOf(header: NrrdHeader): Axes {
  const listed = listAxes(header)
  const directions = header.vectors('space directions', listed.length)
  const [stated] = header.vectors('space origin', 1)
  const all = listed.map((axis, index) => {
    const direction = directions[index]
    if (!direction?.[TIME]) return axis
    if (XYZ.some((k) => direction[k] !== 0)) {
      const what = 'NRRD with an axis that runs through both space and time'
      throw header.context.unsupported(what, 'Save a slice of it.')
    }
    return { ...axis, kind: 'time', first: stated?.[TIME] ?? 0, spacing: direction[TIME] }
  })
  const hasDirections = directions.some(Boolean)
  const time = all.find(({ kind }) => kind === 'time')
  const isSpatial = (axis: Axis, index: number) => {
    if (axis === time) return false
    if (hasDirections) return directions[index] !== undefined
    // Of four axes that are not described, the fastest is by custom that of the components.
    if (axis.kind === '') return index > 0 || all.length - Number(time !== undefined) < 4
    return axis.kind === 'domain' || axis.kind === 'space'
  }
  const spatial = all.filter(isSpatial)
  const others = all.filter((axis) => axis !== time && !spatial.includes(axis) && axis.size > 1)
  if (spatial.length > 3 || others.length > 1) {
    const what = 'NRRD with more axes than three of space, one of time and one of components'
    throw header.context.unsupported(what, 'Save a slice of it.')
  }

  const space = spatial.map((axis, index) => {
    const direction = directions[all.indexOf(axis)]
    const step = XYZ.map((k) => (direction ? (direction[k] ?? 0) : k === index ? axis.spacing : 0))
    return { ...axis, step }
  })
  const origin = XYZ.map((k) => (stated ? stated[k] : spatial[k]?.first) ?? 0)
  return { space, origin, components: others.at(0), time }
}

function listAxes(header: NrrdHeader): Axis[] {
  const sizes = header.sizes()
  const count = sizes.length
  const kinds = header.words('kinds', count)
  const centers = [...header.words('centers', count), ...header.words('centerings', count)]
  const [spacings, mins, maxs] = ['spacings', 'axis mins', 'axis maxs'].map((field) =>
    header.numbers(field, count),
  )
  let stride = 1
  return sizes.map((size, index) => {
    // Unless samples are said to be nodes, each lies in the middle of its cell.
    const isNode = centers[index] === 'node'
    const spanned = (maxs[index] - mins[index]) / (isNode ? size - 1 : size)
    const spacing = [spacings[index], spanned].find(Number.isFinite) ?? 1
    const first = Number.isFinite(mins[index]) ? mins[index] + (isNode ? 0 : spacing / 2) : 0
    // Before kinds were stated, a spacing of NaN marked the axis of the components.
    const isUnspaced = index === 0 && Number.isNaN(spacings[0]) && !Number.isFinite(spanned)
    const implied = isUnspaced && spacings.some(Number.isFinite) ? 'list' : ''
    const kind = (kinds[index] ?? '').toLowerCase().replace(/^(\?+|none)$/, '') || implied
    const axis = { size, stride, kind, first, spacing }
    stride *= size
    return axis
  })
}
