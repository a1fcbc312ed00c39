import type { Flow } from './flow.js'
import { addScaled, dot } from './vectors.js'

/** The Dormand–Prince method, of orders 5 and 4. The last stage is at the end of the step. */
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
]
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40]

/**
 * These two are in cells, so that they adapt to an uneven grid and to axes with different units.
 */
const TOLERANCE = 1e-5
const LONGEST_STEP = 0.75
/**
 * These two are fractions of the longest step. A line ends if it needs a step below the shortest.
 */
const SHORTEST_STEP = 1e-6
const TINY_STEP = 1e-3

/** So that a line looks smooth, a step turns by at most these radians, and spans little of the data. */
const MAX_TURN = 0.15
const MAX_FRACTION_OF_DIAGONAL = 0.01

/** A line that takes this many tiny steps in a row is circling a zero. */
const MAX_TINY_STEPS = 200

/** Follows a flow by adaptive Runge–Kutta steps. It integrates over the length along the line. */
export class Stepper {
  readonly point: Float64Array
  /** The length of line so far. */
  length = 0
  readonly #flow: Flow
  readonly #sign: number
  /** The flow's direction at each stage. The first is that at `point`. */
  readonly #slopes = ERROR.map(() => new Float64Array(3))
  readonly #trial = new Float64Array(3)
  readonly #error = new Float64Array(3)
  /** The length of a cell along the line, at `point`. */
  #cellLength = 0
  #nextStep = Infinity
  #tinySteps = 0

  /** `sign` is 1 to go with the flow, and −1 to go against it. */
  constructor(flow: Flow, seed: Float64Array, sign: number) {
    this.point = seed.slice()
    this.#flow = flow
    this.#sign = sign
    if (flow.read(seed, this.#slopes[0]) === 'moving') this.#projectAndMeasure()
  }

  /** Whether the last step was too short to see, which happens near the end of a line. */
  get lastStepWasTiny(): boolean {
    return this.#tinySteps > 0
  }

  /**
   * Takes one step of at most `limit`, after which the flow's stencil is that of the new point. It
   * returns false at the end of the line: a boundary, a missing value or a zero.
   */
  advance(limit: number): boolean {
    const cellLength = this.#cellLength
    if (!(cellLength > 0) || this.#tinySteps > MAX_TINY_STEPS) return false
    const longest = Math.min(
      LONGEST_STEP * cellLength,
      MAX_FRACTION_OF_DIAGONAL * this.#flow.domain.diagonal,
    )
    let step = Math.min(this.#nextStep, longest, limit)
    for (let growth = 4; ; growth = 1) {
      const isTiny = step < TINY_STEP * longest
      const excess = this.#attempt(step, isTiny)
      if (excess <= 1) {
        this.point.set(this.#trial)
        this.#slopes[0].set(this.#slopes[STAGES.length])
        this.#projectAndMeasure()
        this.length += step
        this.#nextStep = step * Math.min(growth, 0.9 / excess)
        this.#tinySteps = isTiny ? this.#tinySteps + 1 : 0
        return true
      }
      step *= excess === Infinity ? 0.5 : Math.max(0.2, 0.9 / excess)
      if (!(step >= SHORTEST_STEP * longest)) return false
    }
  }

  /** Tries a step, and gives how many times too long it is: infinity if it cannot be taken at all. */
  #attempt(step: number, isTiny: boolean): number {
    const [flow, slopes, trial, error] = [this.#flow, this.#slopes, this.#trial, this.#error]
    let cells = 0
    for (let stage = 1; stage <= STAGES.length; stage++) {
      const factors = STAGES[stage - 1]
      trial.set(this.point)
      for (let i = 0; i < stage; i++) addScaled(trial, slopes[i], this.#sign * step * factors[i])
      if (flow.read(trial, slopes[stage]) !== 'moving') return Infinity
      // A flow that turns right back has a zero within the step.
      if (dot(slopes[stage], slopes[0]) < -0.1) return Infinity
      cells = Math.max(cells, step * flow.stencil.cellsAlong(slopes[stage]))
    }
    error.fill(0)
    for (let i = 0; i < ERROR.length; i++) addScaled(error, slopes[i], step * ERROR[i])
    // Leaving a sheet is no error, since the point is put back on it.
    addScaled(error, flow.stencil.normal, -dot(error, flow.stencil.normal))
    // At a crease a line turns sharply however short the step.
    const turn = isTiny ? 0 : Math.acos(Math.min(1, dot(slopes[STAGES.length], slopes[0])))
    return Math.max(
      (flow.stencil.cellsAlong(error) / TOLERANCE) ** (1 / 5),
      turn / MAX_TURN,
      cells / (2 * LONGEST_STEP),
    )
  }

  /** Puts the point back on a sheet, and measures the cell that it is in. */
  #projectAndMeasure(): void {
    const { stencil } = this.#flow
    let height = 0
    for (let k = 0; k < 3; k++) height += stencil.normal[k] * (stencil.point[k] - this.point[k])
    addScaled(this.point, stencil.normal, height)
    this.#cellLength = 1 / stencil.cellsAlong(this.#slopes[0])
  }
}
