import { Group, Matrix4 } from 'three'
import {
  axisMarks,
  sameValue,
  upright,
  type AxisOptions,
  type AxisWindow,
  type Layout,
} from '#core'
import { Walls, type AxesPlan } from './walls.js'

/** What axes are made from: a space's layout, and the props of `<Axes>`. */
export interface AxesSource extends AxisOptions {
  readonly layout: Layout
  readonly standOff: number
  readonly grid: boolean
  readonly box: boolean
}

const NO_AXES: AxesPlan = { axes: [], zUp: false, grid: false, box: false }

/** Stands at a layout's origin, and holds the walls of its whole box or of the part that is in view. */
export class AxesBox extends Group {
  readonly walls = new Walls()
  source?: AxesSource
  /** The plan of the whole box. */
  whole = NO_AXES
  /** The plan that the walls show. */
  shown = NO_AXES
  /** In a 2D view, takes the square from −1 to 1 to the plot's rectangle, just in front of the camera. */
  readonly plotToWorld = new Matrix4()
  /** What `shown` was made for, or `undefined` if it is out of date. */
  #shownFor?: unknown

  constructor() {
    super()
    this.add(this.walls)
  }

  setSource(source: AxesSource): void {
    this.source = source
    this.whole = this.planOf()
    this.#shownFor = undefined
  }

  /** The ticks and titles of a part of the box, or of all of it. */
  planOf(window?: AxisWindow, usual?: readonly number[]): AxesPlan {
    if (!this.source) return NO_AXES
    const { layout, standOff, ticks, format, grid, box } = this.source
    const axes = axisMarks(layout, standOff, { ticks, format, usual }, window)
    return { axes, zUp: layout.zUp, grid, box }
  }

  /** Moves the walls to a part of the box, or back to all of it. */
  show(window?: AxisWindow, usual?: readonly number[]): void {
    if (sameValue(this.#shownFor, [window, usual])) return
    this.#shownFor = [window, usual]
    const plan = window ? this.planOf(window, usual) : this.whole
    const middle = window?.map(([low, high]) => low / 2 + high / 2) ?? [0, 0, 0]
    this.walls.position.set(...upright(middle, plan.zUp))
    if (!sameValue(plan, this.shown)) this.walls.build(plan)
    this.shown = plan
  }

  override dispose(): void {
    this.walls.dispose()
    this.shown = NO_AXES
    this.#shownFor = undefined
  }
}
