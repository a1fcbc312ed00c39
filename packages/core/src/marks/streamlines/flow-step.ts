import { hasVolume } from '../../cells/topology-of.js'
import type { Keyframe } from '../../display/display.js'
import { describe } from '../../errors/describe.js'
import { GlyphError } from '../../errors/glyph-error.js'
import type { Model } from '../../field/model.js'
import { domainOf, type Domain } from '../../flow/domain.js'
import { Flow } from '../../flow/flow.js'
import type { Pausable } from '../../flow/locator.js'
import { gatherPositions } from '../../flow/positions.js'
import { countOf, isSphere, type Seeds } from '../../flow/seeds.js'
import { SharedWork } from '../../flow/shared-work.js'
import { checkTriples, traceLines, type TraceRequest } from '../../flow/trace.js'
import { AXES } from '../../mappings/channels.js'
import type { Source } from '../../mappings/mapping-spec.js'
import { quantitiesOf } from '../../table/coerce.js'
import type { Column } from '../../table/column.js'
import { componentOf } from '../../table/derive.js'
import { extentOf } from '../../table/extent.js'
import type { Table } from '../../table/table.js'
import type { Topology } from '../../table/topology.js'
import { locate } from '../../time/timeline.js'
import type { MarkContext } from '../mark.js'
import { flattenLines, type FlatLines } from './flat-lines.js'

/** The flow of one moment. */
export interface FlowStep {
  /** The columns of the data's x, y and z. */
  readonly axes: readonly (Column | undefined)[]
  readonly lines: SharedWork<FlatLines>
  /** The row of each item of the display, unless they have the same numbers. */
  readonly rowOfItem?: Int32Array
}

/** Checks what a keyframe is to be traced through, and sets the work up. None of it is done yet. */
export function flowStepOf(
  keyframe: Keyframe,
  from: Source | undefined,
  request: TraceRequest,
  context: MarkContext,
): FlowStep | undefined {
  const { table } = keyframe
  const { memo, field } = context
  if (!table?.length || keyframe.rows?.every((row) => row < 0)) return undefined
  const vectors = vectorsOf(table, from, context)
  const rows = rowsOfMoment(keyframe, table, field.model)
  const topology = rows ? undefined : table.extras.topology
  const axes = axesOf(table, field.model)
  // Vectors with no z on a sheet are traced from above, and the lines are then laid over its heights.
  const isDraped = vectors.size === 2 && topology !== undefined && !hasVolume(topology)
  const traced = isDraped ? axes.slice(0, 2) : axes

  const count = rows?.length ?? table.length
  const owner = rows ?? table
  function* findDomain(): Pausable<Domain> {
    return yield* domainOf(yield* gatherPositions(traced, count, rows), topology)
  }
  const domain = memo.get(owner, 'domain', traced, () => new SharedWork(findDomain()))
  function* trace(): Pausable<FlatLines> {
    const values = rows ? yield* gatherPositions([vectors], count, rows) : vectors.values
    const flow = new Flow(yield* domain.finish(), values, rows ? 3 : vectors.size)
    const lines = yield* traceLines(flow, request)
    return yield* flattenLines(lines, rows, isDraped ? axes[2] : undefined)
  }
  const lines = memo.get(owner, 'lines', [axes, vectors, request], () => new SharedWork(trace()))
  return { axes, lines, rowOfItem: keyframe.rows }
}

/** How many seeds lie outside the box round a table's rows. Any others are not known until traced. */
export function countSeedsOutside(table: Table, seeds: Seeds, { field }: MarkContext): number {
  if (typeof seeds === 'number' || table.length === 0) return 0
  const extents = axesOf(table, field.model).map((column) => column && extentOf(column))
  const isOutside = (position: ArrayLike<number>, reach = 0) =>
    extents.some((extent, k) => {
      if (!extent || extent.min === extent.max) return false
      const margin = reach + 1e-6 * (extent.max - extent.min)
      return position[k] < extent.min - margin || position[k] > extent.max + margin
    })
  if (isSphere(seeds)) return isOutside(seeds.center, seeds.radius) ? countOf(seeds) : 0
  return seeds.filter((seed) => isOutside(seed)).length
}

function vectorsOf(table: Table, from: Source | undefined, context: MarkContext): Column {
  const column =
    from === undefined
      ? context.field.model.direction?.columnOf(table)
      : context.read(table, 'from', from)
  if (!column) {
    const remedy = 'Give it from, as in from="velocity", or map vectors to direction.'
    throw new GlyphError('invalid-argument', `Streamlines has no vectors to follow. ${remedy}`)
  }
  checkTriples('Streamlines: from', column)
  return column
}

/** The lines are traced along the field's own axes, so that they agree with its arrows. */
function axesOf(table: Table, { scales }: Model): (Column | undefined)[] {
  const columns = AXES.map((axis) => {
    const scale = scales[axis]
    const column = scale && quantitiesOf(scale.columnOf(table))
    if (scale && (scale.transfer.categories || column?.type === 'category')) {
      const found = `Streamlines: ${axis} shows ${describe(scale.label)} as categories.`
      throw new GlyphError('wrong-column-type', `${found} Map numbers to it, to trace between.`)
    }
    return column
  })
  if (columns.filter(Boolean).length < 2) {
    const remedy = 'Map columns to x and y, or to position.'
    throw new GlyphError('invalid-mapping', `Streamlines needs positions on two axes. ${remedy}`)
  }
  const { topology } = table.extras
  // A volume that is drawn on two axes is still traced in three.
  return topology && hasVolume(topology) && !columns[2]
    ? [columns[0], columns[1], depthOf(table, topology)]
    : columns
}

function depthOf(table: Table, { position }: Topology): Column | undefined {
  const name = typeof position === 'string' ? position : position[2]
  if (!table.has(name)) return undefined
  return typeof position === 'string' ? componentOf(table.column(name), 2) : table.column(name)
}

/** In a table that holds all moments, the rows of a keyframe's own. Otherwise `undefined`. */
function rowsOfMoment({ rows }: Keyframe, table: Table, { timeline }: Model) {
  const row = rows?.find((each) => each >= 0)
  if (!timeline.time || row === undefined) return undefined
  const time = quantitiesOf(timeline.time.columnOf(table)).values[row]
  return timeline.at(locate(timeline.times, time).step)?.rows
}
