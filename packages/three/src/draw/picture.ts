import type { Box3 } from 'three'
import { isEven, isTranslucent, sidesOf, type Display, type Memo } from '#core'
import { meshesOf, radiusOf, shapesInUse, type ShapesInUse } from '../meshes/shapes-in-use.js'
import { glyphSource, type GlyphSource } from '../shaders/glyph-source.js'
import { Chunks } from '../spatial/chunks.js'
import { DepthOrder } from '../spatial/depth-order.js'
import { extentOf, type Extent } from '../spatial/extent.js'

/** Below this many triangles in all, every glyph is drawn exactly and nothing is culled. */
const FEW_TRIANGLES = 100_000
/** Sprites have hard edges, so they wait until even the coarsest meshes add up to this many. */
const MANY_TRIANGLES = 300_000

/** What drawing and picking derive from a display. The costly parts are made when first needed. */
export class Picture {
  readonly display: Display
  readonly shapes: ShapesInUse
  readonly extent: Extent
  readonly translucent: boolean
  /** The radius of a glyph of scale 1: about its centre, and about its position. */
  readonly radius: number
  readonly reach: number
  /** Whether there is so little to draw that nothing is worth saving. */
  readonly light: boolean
  readonly #memo: Memo
  #source?: GlyphSource
  #chunks?: Chunks
  #depthOrder?: DepthOrder
  #suitsSprites?: boolean
  #coarsens?: boolean

  constructor(display: Display, memo: Memo) {
    this.display = display
    this.#memo = memo
    const used = shapesInUse(display)
    const { shapes, radius, triangles } = memo.get(memo, 'shapes', used, () => ({
      shapes: used,
      radius: radiusOf(used),
      triangles: trianglesOf(used, 0),
    }))
    this.shapes = shapes
    this.radius = radius
    this.reach = radius + Math.abs(display.family.anchor ?? 0)
    this.light = display.count * triangles < FEW_TRIANGLES
    this.extent = extentOf(display)
    this.translucent = isTranslucent(display)
  }

  /** The box round all glyphs, from the display's origin. */
  bounds(target: Box3): Box3 {
    target.min.fromArray(this.extent)
    target.max.fromArray(this.extent, 3)
    return target.expandByScalar(this.extent[6] * this.reach)
  }

  get source(): GlyphSource {
    return (this.#source ??= glyphSource(this.display))
  }

  get chunks(): Chunks {
    return (this.#chunks ??= new Chunks(this.display, this.#memo))
  }

  /** Whether the family has coarser meshes than its exact ones. */
  get coarsens(): boolean {
    return (this.#coarsens ??= trianglesOf(this.shapes, 2) < trianglesOf(this.shapes, 0))
  }

  get suitsSprites(): boolean {
    const { shapes, display } = this
    return (this.#suitsSprites ??=
      !shapes.deformation &&
      sidesOf(display).every(({ frame }) => isEven(frame)) &&
      display.count * trianglesOf(shapes, 2) > MANY_TRIANGLES)
  }

  /** It outlasts changes that neither move a glyph nor change its opacity. */
  get depthOrder(): DepthOrder {
    if (this.#depthOrder) return this.#depthOrder
    const { from, to } = this.display
    // On one side a range only hides glyphs, which the shader does; between two it fades them.
    const display = from ? this.display : { ...this.display, to: { ...to, ranges: [] } }
    const key = sidesOf(display).map(({ frame, ...side }) => {
      const { palette, color } = frame
      const colors =
        palette.translucent || palette.clear ? [palette, color] : [color.values, color.missing]
      return [side, { ...frame, glyphSize: 0, palette: null, color: colors }]
    })
    return (this.#depthOrder = this.#memo.get(
      this.#memo,
      'depth order',
      key,
      () => new DepthOrder(display),
    ))
  }
}

function trianglesOf(shapes: ShapesInUse, coarseness: 0 | 2): number {
  return Math.max(...meshesOf(shapes, coarseness).map(({ indices }) => indices.length / 3))
}
