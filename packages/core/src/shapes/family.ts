/**
 * A closed triangle mesh, wound outward, inside the unit cube about the origin, unless
 * `equalArea` has scaled it. Do not change it.
 */
export interface ShapeGeometry {
  /** x, y and z of each vertex. */
  readonly positions: Float32Array
  /** The unit normal at each vertex. A flat face has vertices of its own. */
  readonly normals: Float32Array
  /** Three vertices for each triangle, counter-clockwise seen from outside. */
  readonly indices: Uint16Array | Uint32Array
}

/** How much of a shape's detail to keep: 0 is exact, 1 suits 60 pixels, 2 suits 25 pixels. */
export type Coarseness = 0 | 1 | 2

/**
 * A few fixed shapes that stand in for all that a deformation can make. A glyph of a few pixels is
 * drawn from pictures of them.
 * @internal
 */
export interface SpriteTable {
  /** The shapes, for glyphs of which the first `variables` parameters are mapped. */
  readonly shapes: (variables: number) => ShapeGeometry[]
  /**
   * Defines `void chooseShapes(float p[N], out float shapes[PARTS], inout vec3 sides)`, which gives
   * the index of each shape that a glyph is made of, and may stretch the glyph.
   */
  readonly glsl: string
  /** Whether a glyph is one shape for each variable. Otherwise it is a single shape. */
  readonly hasParts?: boolean
  /** Whether mirroring along any axis leaves every shape the same, so that few pictures will do. */
  readonly isMirrored?: boolean
  /**
   * For a tensor: `glsl` stretches the glyph, and its surface is darkened where the eigenvalues,
   * weighted by the squares of this vector's components, add up to less than zero.
   */
  readonly markedBy?: 'point' | 'normal'
}

/** Bends one shared mesh by a few numbers per glyph, on the GPU and, identically, on the CPU. */
export interface Deformation {
  /** How many numbers each glyph has. Those that come from the `shape` channel run from 0 to 1. */
  readonly parameters: number
  /** What each parameter is called in a legend. */
  readonly names: readonly string[]
  /** The value of a parameter that no variable is mapped to. */
  readonly rest: number
  /** The mesh before it is bent. Only its positions and indices are read. */
  readonly mesh: (coarseness: Coarseness) => ShapeGeometry
  /**
   * GLSL that defines `void deform(inout vec3 point, out vec3 normal, out float mark, float p[N])`,
   * with `N` the number of parameters. The surface is darkened where `mark` is above zero.
   */
  readonly glsl: string
  /**
   * Does what `glsl` does: reads a point of the mesh from `vertex[0…2]`, and writes the bent point
   * there, its unit normal to `vertex[3…5]` and its mark to `vertex[6]`.
   */
  readonly apply: (vertex: Float64Array, parameters: ArrayLike<number>) => void
  /** @internal Without it, small glyphs are drawn as meshes too. */
  readonly sprites?: SpriteTable
}

/**
 * Shapes ordered from 0 to 1, which the `shape` channel runs through. A shape that points
 * somewhere points along +y, the axis that the `direction` channel turns.
 */
export interface ShapeFamily {
  readonly name: string
  /** How many meshes there are. The channel is cut into this many equal steps. */
  readonly levels: number
  /** The mesh of a level. Families draw fastest if all levels have the same `indices`. */
  readonly geometry: (level: number, coarseness: Coarseness) => ShapeGeometry
  /** Whether the levels are kinds without an order: the n-th category takes the n-th level. */
  readonly categorical?: boolean
  /**
   * The place in the family, from 0 to 1, of glyphs whose `shape` is not mapped.
   * @default 0
   */
  readonly value?: number
  /** Used in place of the levels when several variables, or a tensor, are mapped. */
  readonly deformation?: Deformation
  /** The channel that sizes the shape when `size` is not mapped. */
  readonly sizedBy?: 'direction' | 'tensor'
  /**
   * Where along its own y axis the shape meets its position: −0.5 is its tail.
   * @default 0
   */
  readonly anchor?: number
}

/** The level that a value from 0 to 1 falls in. The shaders use the same rule. */
export function levelOf(value: number, levels: number): number {
  return Math.max(0, Math.min(levels - 1, Math.floor(value * levels + 1e-5)))
}
