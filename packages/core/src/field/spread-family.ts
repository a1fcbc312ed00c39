import type { Memo } from '../cache/memo.js'
import { checkAmount } from '../errors/checks.js'
import { GlyphError } from '../errors/glyph-error.js'
import { AXES } from '../mappings/channels.js'
import { tensorsOf } from '../mappings/tensor-column.js'
import { constantLane, plainLane } from '../packing/lane.js'
import { packEigenvectors } from '../packing/pack-rotation.js'
import type { RowBuffers } from '../packing/row-buffers.js'
import { mappingError } from '../scales/check-options.js'
import { cachedFamily } from '../shapes/cache.js'
import type { ShapeFamily } from '../shapes/family.js'
import { tensorFamily } from '../shapes/tensor.js'
import { vectorColumn, type Column } from '../table/column.js'
import { componentOf } from '../table/derive.js'
import type { Table } from '../table/table.js'
import type { FieldFamily, Model } from './model.js'
import { slopesOf } from './slopes.js'

/** How a covariance is drawn. */
export interface SpreadOptions {
  /**
   * How many standard deviations the surface lies from the mean.
   * @default 1
   */
  deviations?: number
}

/** A side under this share of the length counts as flat, as those of two or three rows are. */
const FLAT = 1e-3
/** The share that such a side is drawn at, so that the glyph still shows. */
const FLAT_THICKNESS = 0.02
/** The width of the dot that stands for no spread at all, as a share of `glyphSize`. */
const DOT = 0.3
/** An eigenvalue below minus this share of the largest is more than rounding. */
const NEGATIVE = 1e-4

/** Ellipsoids of the covariances on the `tensor` channel, at their true size in the data's units. */
export function spreadFamily({ deviations = 1 }: SpreadOptions = {}): ShapeFamily {
  checkAmount("SpreadShape's deviations", deviations)
  return cachedFamily(['spread', deviations], (): FieldFamily => {
    const plural = deviations === 1 ? '' : 's'
    return {
      name: 'spread',
      levels: 1,
      geometry: tensorFamily({ kind: 'ellipsoid' }).geometry,
      meaning: `Ellipsoids at ${deviations} standard deviation${plural}: `,
      place: (model, table, glyphSize, memo) =>
        table.length > 0 ? placeEllipsoids(model, table, deviations, DOT * glyphSize, memo) : {},
    }
  })
}

function placeEllipsoids(model: Model, table: Table, deviations: number, dot: number, memo: Memo) {
  const { column, label } = covariancesOf(model, table)
  const { slopes, typical } = slopesOf(model, table)
  const components = componentsOnAxes(model, table)
  const { zUp } = model.layout
  const key = [column, components, typical, slopes.map(({ factor, byRow }) => [factor, byRow?.key])]
  const scene = memo.get(table, 'spread in the scene', key, () => {
    const slopeAt = (row: number, k: number) =>
      typical * slopes[k].factor * (slopes[k].byRow?.at(row) ?? 1)
    return tensorsOf(stretched(column, components, slopeAt), label)
  })
  const rotation = memo.get(table, 'spread rotation', [scene.eigenvalues, zUp], () => {
    // Any turn suits a dot, but a tensor of zeros would be hidden.
    const eigenvalues = scene.eigenvalues.map((value) => (value === 0 ? 1 : value))
    return packEigenvectors({ ...scene, eigenvalues }, [1, 1, 1], zUp)
  })
  const [sizeX, sizeY, sizeZ] = memo.get(table, 'spread sides', [rotation, deviations, dot], () =>
    [0, 1, 2].map((k) => plainLane(sidesOf(scene.eigenvalues, k, deviations, dot))),
  )
  const buffers: Partial<RowBuffers> = { size: constantLane(1), sizeX, sizeY, sizeZ, rotation }
  return { ...buffers, glyphSize: 1 }
}

/** The column on the `tensor` channel. It throws unless that alone sizes the glyphs. */
function covariancesOf({ tensor, assignments }: Model, table: Table) {
  if (!tensor) {
    const remedy = 'Map a column of them, such as spread, to "tensor".'
    throw new GlyphError(
      'invalid-mapping',
      `SpreadShape draws covariances, but has none. ${remedy}`,
    )
  }
  const size = assignments.size ?? assignments.sizeX ?? assignments.sizeY ?? assignments.sizeZ
  if (size) {
    const message = 'SpreadShape takes its size from the data. Show this on color or opacity.'
    throw mappingError('channel-conflict', size.label, message)
  }
  const { label } = tensor
  const column = tensor.columnOf(table)
  const { eigenvalues } = tensorsOf(column, label)
  const negative = eigenvalues.findIndex((value, i) => value < -NEGATIVE * eigenvalues[i - (i % 3)])
  if (negative < 0) return { column, label }
  const found = `row ${Math.floor(negative / 3)} has a negative eigenvalue, so it is no covariance.`
  throw mappingError('wrong-column-type', label, `${found} Draw such tensors with TensorShape.`)
}

/**
 * Which of the covariance's axes each of x, y and z shows, or −1 for none. Those of a summary are
 * the components of its `position`, which the user may have mapped in any order.
 */
function componentsOnAxes({ scales, tensor }: Model, table: Table): number[] {
  const isOfSummary = table.extras.summary && tensor?.spec.from === 'spread'
  return AXES.map((axis, k) => {
    const shown = scales[axis]?.columnOf(table)
    if (!shown || !isOfSummary) return shown ? k : -1
    const coordinate = (component: number) => componentOf(table.column('position'), component)
    const named = [0, 1, 2].find((component) => coordinate(component) === shown)
    // An accessor gives a column of its own, with the same numbers.
    const hasSameValues = (component: number) =>
      coordinate(component).values.every((value, row) => Object.is(value, shown.values[row]))
    return named ?? [k, 0, 1, 2].find(hasSameValues) ?? -1
  })
}

/** Where the entry of row i and column j is among xx yy zz xy yz xz. */
const PACKED = [0, 3, 5, 3, 1, 4, 5, 4, 2]

/** Each covariance as the axes stretch it, as nine numbers. */
function stretched(
  { values, size, length }: Column,
  components: readonly number[],
  slopeAt: (row: number, axis: number) => number,
): Column {
  const result = new Float64Array(9 * length)
  for (let row = 0; row < length; row++) {
    const slopes = [0, 1, 2].map((axis) => slopeAt(row, axis))
    for (let entry = 0; entry < 9; entry++) {
      const [i, j] = [Math.floor(entry / 3), entry % 3]
      if (components[i] < 0 || components[j] < 0) continue
      const source = 3 * components[i] + components[j]
      const value = values[row * size + (size === 9 ? source : PACKED[source])]
      result[9 * row + entry] = value * slopes[i] * slopes[j]
    }
  }
  return vectorColumn(result, 9)
}

/** The width of each ellipsoid along its k-th eigenvector. */
function sidesOf(eigenvalues: Float64Array, k: number, deviations: number, dot: number) {
  const widthOf = (variance: number) => 2 * deviations * Math.sqrt(Math.max(0, variance))
  return Float32Array.from({ length: eigenvalues.length / 3 }, (_, row) => {
    const longest = widthOf(eigenvalues[3 * row])
    const width = widthOf(eigenvalues[3 * row + k])
    return width > FLAT * longest ? width : FLAT_THICKNESS * longest || dot
  })
}
