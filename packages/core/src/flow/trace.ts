import { checkAmount, checkChoice } from '../errors/checks.js'
import { GlyphError } from '../errors/glyph-error.js'
import type { Column } from '../table/column.js'
import type { Flow } from './flow.js'
import type { Pausable } from './locator.js'
import { checkSeeds, seedPoints, type Seeds } from './seeds.js'
import { spreadLines } from './spread-lines.js'
import { traceLine, type FlowDirection, type LinePoint } from './trace-line.js'

export interface TraceRequest {
  readonly seeds: Seeds
  readonly direction: FlowDirection
  readonly maxLength?: number
}

const MAX_POINTS = 2_000_000

/** Without a `maxLength`, a line goes this many diagonals of the data's box each way. */
const DEFAULT_DIAGONALS = { usual: 4, manyInVolume: 0.5 }

/** Throws unless a request is valid. `caller` names the function or the mark. */
export function checkTraceRequest(caller: string, request: TraceRequest): void {
  checkSeeds(`${caller}: seeds`, request.seeds)
  checkChoice(`${caller}: direction`, request.direction, ['forward', 'backward', 'both'])
  checkAmount(`${caller}: maxLength`, request.maxLength)
}

/** Throws unless a column has two or three numbers for each row. `name` is the option that gave it. */
export function checkTriples(name: string, column: Column): void {
  const { type, size, parts } = column
  const hasText = parts?.some((part) => part.type === 'category')
  if (type === 'vector' && (size === 2 || size === 3) && !hasText) return
  let found = type === 'vector' ? `vectors of ${size} numbers` : `${type} values`
  if (hasText) found = 'a component that is text'
  const remedy = 'Name such a column, or one for each axis, as in ["u", "v", "w"].'
  const message = `${name} has ${found}, and needs vectors of 2 or 3 numbers. ${remedy}`
  throw new GlyphError('wrong-column-type', message)
}

/** The points of a line for each seed. A seed where there is no flow has none. */
export function* traceLines(flow: Flow, request: TraceRequest): Pausable<LinePoint[][]> {
  const { seeds, direction, maxLength } = request
  const { diagonal, locator } = flow.domain
  if (!(diagonal > 0)) return []
  // In a volume, long lines wind round each other and hide what is behind them.
  const isManyInVolume = !Array.isArray(seeds) && !locator.isSheet
  const rules = {
    direction,
    maxLength: maxLength ?? diagonal * DEFAULT_DIAGONALS[isManyInVolume ? 'manyInVolume' : 'usual'],
    stopsWhenClosed: maxLength === undefined,
    maxPoints: MAX_POINTS,
  }
  if (typeof seeds === 'number') return yield* spreadLines(flow, seeds, rules)

  const lines: LinePoint[][] = []
  for (const seed of yield* seedPoints(flow, seeds)) {
    const line = yield* traceLine(flow, seed, rules)
    lines.push(line)
    rules.maxPoints -= line.length
    yield
  }
  return lines
}

/** One component of a column at a point of a line. `values` has `size` numbers for each node. */
export function interpolate(point: LinePoint, values: ArrayLike<number>, size = 1, component = 0) {
  const { nodes, weights } = point
  // Summing differences gives a constant back exactly, and keeps the digits of a date.
  const first = values[size * nodes[0] + component]
  let sum = first
  for (let i = 1; i < nodes.length; i++) {
    sum += weights[i] * (values[size * nodes[i] + component] - first)
  }
  return sum
}
