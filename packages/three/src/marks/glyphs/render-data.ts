import {
  boundsOf,
  isEven,
  isTranslucent,
  keyframesOf,
  meshesOf,
  type Bounds,
  type Display,
  type Memo,
  type PackedShapes,
  type ShapesInUse,
} from '#core'
import { rowShader, type RowShader } from '../../shaders/row-shader.js'
import { Chunks } from '../../spatial/chunks.js'
import { TranslucentItems } from '../../spatial/translucent-items.js'

/** Below this many triangles in all, every glyph is drawn exactly and nothing is culled. */
const FEW_TRIANGLES = 100_000
/** Sprites are coarser than meshes, so they wait until even the coarsest meshes add up to this many. */
const MANY_TRIANGLES = 300_000

/** What drawing and picking derive from a display. The costly parts are made when first needed. */
export class RenderData {
  readonly display: Display
  readonly shapes: ShapesInUse
  readonly bounds: Bounds
  readonly translucent: boolean
  /** The radius of a glyph of scale 1: about its centre, and about its position. */
  readonly radius: number
  readonly reach: number
  /** Whether there is so little to draw that culling and coarser meshes would gain nothing. */
  readonly hasFewTriangles: boolean
  readonly #memo: Memo
  #shader?: RowShader
  #chunks?: Chunks
  #translucentItems?: TranslucentItems
  #suitsSprites?: boolean
  #coarsens?: boolean

  constructor(display: Display, { shapes, radius, reach }: PackedShapes, memo: Memo) {
    this.display = display
    this.#memo = memo
    this.shapes = shapes
    this.radius = radius
    this.reach = reach
    const triangles = memo.get(shapes, 'triangles', null, () => trianglesOf(shapes, 0))
    this.hasFewTriangles = display.count * triangles < FEW_TRIANGLES
    this.bounds = boundsOf(display)
    this.translucent = isTranslucent(display)
  }

  get shader(): RowShader {
    return (this.#shader ??= rowShader(this.display))
  }

  get chunks(): Chunks {
    return (this.#chunks ??= new Chunks(this.display, this.#memo))
  }

  /** Whether the family has coarser meshes than its exact ones. */
  get coarsens(): boolean {
    return (this.#coarsens ??= trianglesOf(this.shapes, 2) < trianglesOf(this.shapes, 0))
  }

  /** Whether every glyph is scaled alike along its three axes. */
  get isEven(): boolean {
    return keyframesOf(this.display).every(({ buffers }) => isEven(buffers))
  }

  get suitsSprites(): boolean {
    const { shapes, display } = this
    const hasPictures = !shapes.deformation || !!shapes.deformation.sprites
    return (this.#suitsSprites ??=
      hasPictures && display.count * trianglesOf(shapes, 2) > MANY_TRIANGLES)
  }

  /** These, and so their order, are kept through changes that neither move a glyph nor change its opacity. */
  get translucentItems(): TranslucentItems {
    if (this.#translucentItems) return this.#translucentItems
    const { from, to } = this.display
    // With one keyframe a range filter only hides glyphs, which the shader does, so the order need
    // not change. Between two keyframes it fades them, which changes their opacity.
    const display = from ? this.display : { ...this.display, to: { ...to, ranges: [] } }
    const key = keyframesOf(display).map(({ buffers, ...keyframe }) => {
      const { palette, color } = buffers
      const colors =
        palette.translucent || palette.clear ? [palette, color] : [color.values, color.missing]
      return [keyframe, { ...buffers, glyphSize: 0, palette: null, color: colors }]
    })
    return (this.#translucentItems = this.#memo.get(
      this.#memo,
      'translucent items',
      key,
      () => new TranslucentItems(display),
    ))
  }
}

function trianglesOf(shapes: ShapesInUse, coarseness: 0 | 2): number {
  return Math.max(...meshesOf(shapes, coarseness).map(({ indices }) => indices.length / 3))
}
