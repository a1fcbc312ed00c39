// How a mark draws strokes: it turns what it has packed into `Strokes`, and `strokesView` makes its
// view, which draws and picks them.
//
//   const View = strokesView<MyOptions, MyPacked>(({ display, packed, options }) => ({
//     display,
//     path: packed.path,
//     width: options.width,
//     points: mixedPoints(display, packed.points),
//     tips: 'arrows',
//   }))
//   export const myMark = (options: MyOptions) => createMark(MY_TYPE, View, options)
//
// The path lists points: `point | SOLID` leads on to the next entry, and `point` alone ends a line.
// Without `points`, they are the display's items. `mixedPoints` serves points that lie between rows,
// and `placePoints` in core takes their positions from data units. Any other kind of point is a
// `StrokePoints` of the mark's own.
import type { Box3, Vector3 } from 'three'
import type { Display, Path, Table } from '#core'
import type { UniformValue } from '../shaders/row-shader.js'

/** Lines of one width on screen, through points that take their look from a display's items. */
export interface Strokes {
  readonly display: Display
  readonly path: Path
  /** In CSS pixels. */
  readonly width: number
  /** @default the display's items */
  readonly points?: StrokePoints
  /** Whether the path or the points make anything fainter than the display has it. */
  readonly fades?: boolean
  /** Whether a point that is joined to nothing shows as a dot. */
  readonly dots?: boolean
  /**
   * What is drawn at a point that has a `tip`: a bar across the line, or an arrowhead that points
   * along the path. Both keep their size on screen.
   */
  readonly tips?: 'caps' | 'arrows'
}

/** The points of a path, read by the same rules on the GPU for drawing and on the CPU for the rest. */
export interface StrokePoints {
  /**
   * Defines `bool readPoint(int index, out StrokePoint point)`, which says whether the point is
   * drawn, and declares its uniforms, one on a line. It may use `uMix`, all that `rowShader` defines,
   * and `pointOf(item)`. A `StrokePoint` has a `place`, a `color`, a `ramp` and a `tip` from 0 to 1.
   */
  readonly glsl: string
  /** A typed array goes to the arena, for `fetchWord`. It is uploaded only if it is a new one. */
  readonly uniforms: Readonly<Record<string, UniformValue>>
  /** Makes the reader for one pick or export. Only rows of `table` can be picked. */
  reader(query: { readonly mix: number; readonly table?: Table }): PointReader
  /** Widens a box to hold every place that a point has, at any mix. */
  enclose(index: number, box: Box3): void
  /** Equal by value for as long as `enclose` gives the same. */
  readonly placesKey: unknown
}

/** How a point is drawn, as in the shader's `StrokePoint`. */
export interface PointLook {
  /** sRGB and opacity, from 0 to 1. */
  readonly color: Float64Array
  ramp: number
  tip: number
}

/** Gives a point the look of a row, with no tip. */
export function takeLook(look: PointLook | undefined, row: Omit<PointLook, 'tip'>): void {
  if (!look) return
  look.color.set(row.color)
  look.ramp = row.ramp
  look.tip = 0
}

/**
 * Writes where a point is drawn, and how if there is a `look` to fill. It gives the row that a pick
 * of it means: −1 if there is none, and `undefined` if the point is not drawn.
 */
export type PointReader = (index: number, place: Vector3, look?: PointLook) => number | undefined

/** Between two categories lies no third, so their colours meet halfway along a segment. */
export const blendsColors = ({ to, from }: Display) =>
  to.buffers.palette.kind === 'rows' || !!from?.dataRows
