import { outputOf, stopsOf, type Scale } from '../mappings/channel-scale.js'
import { curveOf } from '../scales/curves.js'
import { axisConstants, poolAxes } from './axes.js'
import type { Fit, SpaceOptions } from './options.js'
import type { Member } from './share.js'

export type Vector = readonly [number, number, number]

/** Where the data's x, y and z lie. Coordinates are the space's own, before `up` turns them. */
export interface Layout {
  /** The scale of each axis that shows a variable. */
  readonly axes: readonly (Scale | undefined)[]
  /** The two ends of each axis, ascending. */
  readonly box: readonly (readonly [number, number])[]
  /** The middle of the box. Rows are packed relative to it, so that float32 keeps their differences. */
  readonly origin: Vector
  readonly zUp: boolean
  /** Whether any field has rows. Until then the domains and labels are only placeholders. */
  readonly hasRows: boolean
}

export function layOut(
  members: readonly Member[],
  options: SpaceOptions,
  defaultAspect: Vector = [1, 1, 1],
): Layout {
  const plotted = members.filter(({ backdrop }) => !backdrop)
  const leading = (plotted.length > 0 ? plotted : members).map(({ variables }) => variables)
  const positioned = leading.some(({ assignments }) => assignments.position)
  const fit = options.fit ?? (positioned && !options.aspect ? 'contain' : 'stretch')
  const aspect = options.aspect ?? (fit === 'stretch' ? defaultAspect : [1, 1, 1])
  const axes = fitAxes(poolAxes(members, options.up ?? 'y'), fit, aspect)

  const constants = leading.map(axisConstants)
  const box = axes.map((axis, k) => {
    const ends = axis ? endsOf(axis) : constants.flatMap((own) => own[k] ?? [])
    return ends.length > 0 ? ([Math.min(...ends), Math.max(...ends)] as const) : ([0, 0] as const)
  })
  const [x, y, z] = box.map(([low, high]) => low / 2 + high / 2)
  const origin = [x, y, z] as const
  return {
    axes: axes.map((axis, k) => axis && { ...axis, origin: origin[k] }),
    box,
    origin,
    zUp: options.up === 'z',
    hasRows: members.some(({ variables }) => variables.tables.length > 0),
  }
}

/** Turns a point of the data's axes into one of the scene's. */
export function upright([x, y, z]: readonly number[], zUp: boolean): Vector {
  return zUp ? [x, z, -y] : [x, y, z]
}

/** The length of the box's longest side. */
export const longestSide = ({ box }: Layout) => Math.max(...box.map(([low, high]) => high - low))

/** Gives a range to each axis whose mapping leaves that to `fit`. */
function fitAxes(scales: readonly (Scale | undefined)[], fit: Fit, aspect: readonly number[]) {
  const fitted = scales.map(
    (scale) => !!scale && !scale.spec.range && scale.transfer.type !== 'identity',
  )
  const natural = scales.map((scale, k) => (scale && fitted[k] ? naturalRange(scale) : undefined))
  const halfOf = (range?: number[]) =>
    range ? Math.abs(range[0] / 2 - (range.at(-1) ?? 0) / 2) : 0
  const widest = Math.max(...natural.map(halfOf))
  const longest = Math.max(...aspect.filter((_, k) => fitted[k]))

  return scales.map((scale, k) => {
    if (!scale || !fitted[k]) return scale
    if (fit === 'none' && natural[k]) return { ...scale, range: natural[k] }
    const contained = fit === 'contain' && natural[k] && widest > 0
    const half = contained ? halfOf(natural[k]) / widest : aspect[k] / longest
    return { ...scale, range: [-half, half] }
  })
}

/** The range in which data units are scene units, if the scale has such a thing. */
function naturalRange({ transfer }: Scale): number[] | undefined {
  if (transfer.custom || transfer.type === 'quantile') return undefined
  if (transfer.categories) return [0, Math.max(0, transfer.categories.length - 1)]
  return transfer.domain.map(curveOf(transfer.type, transfer.exponent).apply)
}

function endsOf(axis: Scale): readonly number[] {
  if (axis.transfer.type !== 'identity') return axis.range
  return stopsOf(axis).map((value) => outputOf(axis, value))
}
