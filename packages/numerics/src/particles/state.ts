import { booleanColumn, numberColumn, tableOf, type Table } from '#core'
import { Field, type VectorField } from '../fields/field.js'
import { POSITION_MAPPING, positionColumns } from '../position-columns.js'
import type { DescentResult, Outcome } from './descent.js'
import type { Search } from './search.js'

/** A row of the table of particles. The free ones come first. */
export type ParticleRow = {
  position: [number, number, number]
  charge: number
  fixed: boolean
  /** All coordinates, where there are more than three. */
  coordinates?: number[]
}

/** How a search ended, or `"running"`. */
export type ParticleStatus = Outcome | 'running'

/** The lowest arrangement that a search has found. It can be a `<GlyphField>`'s data. */
export interface ParticleState {
  /** The free particles' coordinates, as one flat vector. */
  readonly positions: Float64Array
  /** Of every pair that has a free particle in it. Infinite until the start has been evaluated. */
  readonly energy: number
  /** Whether the search has ended with `residual` within the tolerance. */
  readonly converged: boolean
  readonly status: ParticleStatus
  /** The status in words, with a remedy if it is a failure. */
  readonly message: string
  /**
   * The largest unbalanced force on a particle, as a share of all the forces on it. The surface
   * balances any force across it on a sphere, but only an outward one in a ball.
   */
  readonly residual: number
  /** From 0 to 1. */
  readonly progress: number
  /** Steps taken, over all descents. */
  readonly iterations: number
  /** The free particles' positions, to sample a function at or to pass on as `fixed`. */
  toField(): VectorField
  /** All particles, with the columns `position`, `charge` and `fixed`. */
  toTable(): Table<ParticleRow>
}

const MESSAGES: Record<ParticleStatus, string> = {
  running: 'The search is under way.',
  converged: 'The forces on every particle are in balance.',
  collapsed:
    'attract and have fallen together, so there is no equilibrium to find. ' +
    'Use charges of one sign, or a potential that is smooth or repulsive at r = 0.',
  stalled:
    'No step lowers the energy, yet forces remain. Loosen the tolerance, or check that the ' +
    'potential is finite and smooth and that its derivative is right.',
  'iteration-limit': 'The descent ran out of steps. Raise maxIterations or loosen the tolerance.',
}

/** A snapshot of a search that is under way, or that has ended with `result`. */
export function toState(search: Search, result?: DescentResult): ParticleState {
  const { count, dimension, charges } = search.system
  const arrangement = result ?? search.best
  const status = result?.outcome ?? 'running'
  const x = arrangement.x.slice()
  const positions = x.slice(0, count * dimension)
  const collapsedPair = result?.collapsed ? `Particles ${result.collapsed.join(' and ')} ` : ''
  const state: ParticleState = {
    positions,
    energy: arrangement.energy * (Number.isFinite(arrangement.energy) ? search.energyUnit : 1),
    converged: status === 'converged',
    status,
    message: collapsedPair + MESSAGES[status],
    residual: arrangement.residual,
    progress: result ? 1 : search.progress,
    iterations: search.iterations,
    toField: () =>
      new Field('toField', { kind: 'coordinates', values: positions.slice(), size: dimension }),
    toTable: () =>
      tableOf<ParticleRow>(
        [
          ...positionColumns(x, dimension),
          ['charge', numberColumn(charges)],
          ['fixed', booleanColumn(new Uint8Array(charges.length).fill(1, count))],
        ],
        { mappings: [POSITION_MAPPING] },
      ),
  }
  // The methods are not enumerable, so that a state can be compared, or posted from a worker.
  const hidden = { enumerable: false }
  return Object.freeze(Object.defineProperties(state, { toField: hidden, toTable: hidden }))
}
