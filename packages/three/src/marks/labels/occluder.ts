import { Plane, Vector3, type Ray } from 'three'
import {
  meshesOf,
  RowReader,
  type Display,
  type PackedShapes,
  type RowSample,
  type ShapesInUse,
} from '#core'
import { STEPS, type Effort } from './effort.js'
import { ITEM, LARGEST, MAX, MIN, NODE, SCALE, TRAVEL, type ItemTree } from './item-tree.js'

/** A glyph that is fainter than this can be seen through. */
const HIDING_OPACITY = 0.5

/** Finds where a ray first meets the triangles of a glyph, in lengths of its direction. */
export type IntersectorClass = new (shapes: ShapesInUse) => {
  hit(ray: Ray, glyph: RowSample, accept: (along: number) => boolean): number
}

/** What a line of sight needs to know of the moment. */
export interface Moment {
  readonly mix: number
  /** Whether a position is kept by the clipping planes, and by a backdrop's box. */
  readonly keeps: (position: Float64Array) => boolean
}

const always = () => true

/** The glyphs of one field, as things that may hide others. */
export class Occluder {
  readonly #tree: ItemTree
  readonly #reader: RowReader
  readonly #intersector: InstanceType<IntersectorClass>
  readonly #reach: number
  readonly #solid: { core: number; triangles: number }
  readonly #stack = new Uint32Array(64)

  constructor(display: Display, packed: PackedShapes, tree: ItemTree, Class: IntersectorClass) {
    this.#tree = tree
    this.#reader = new RowReader(display)
    this.#intersector = new Class(packed.shapes)
    this.#reach = packed.reach
    this.#solid = solidOf(packed.shapes)
  }

  /** Where a ray first meets a glyph of this field, or Infinity. */
  entryInto(ray: Ray, glyph: RowSample, effort: Effort): number {
    effort.steps += STEPS.triangle * this.#solid.triangles
    return this.#intersector.hit(ray, glyph, always)
  }

  /**
   * Whether a ray, whose direction is 1 long, meets a glyph before `end`. `front` gives the exact
   * end, which lies between `near` and `end`, and is asked for only if that matters.
   */
  blocks(
    ray: Ray,
    { near, end, front, own }: { near: number; end: number; front: () => number; own: number },
    { mix, keeps }: Moment,
    effort: Effort,
  ): boolean {
    const [tree, stack, reader] = [this.#tree, this.#stack, this.#reader]
    const { items } = tree
    const { position, scale, color } = reader.sample
    const unit = this.#reach * reader.display.to.buffers.glyphSize
    let size = 0
    stack[size++] = 1
    while (size > 0) {
      const node = stack[--size]
      effort.steps++
      if (!meetsBox(ray, tree.nodes, NODE * node, unit, end)) continue
      if (node < tree.firstLeaf) {
        stack[size++] = 2 * node
        stack[size++] = 2 * node + 1
        continue
      }
      effort.steps += STEPS.node
      for (let slot = tree.startOf(node); slot < tree.endOf(node); slot++) {
        const at = ITEM * slot
        const radius = items[at + TRAVEL] + unit * items[at + SCALE]
        if (!(entryIntoSphere(ray, items, at, radius) < end) || tree.order[slot] === own) continue
        effort.steps += STEPS.row
        if (!reader.read(tree.order[slot], mix)) continue
        if (color[3] < HIDING_OPACITY || !keeps(position)) continue
        const core = this.#solid.core * Math.min(scale[0], scale[1], scale[2])
        const intoCore =
          reader.sample.shape < 0 ? Infinity : entryIntoSphere(ray, position, 0, core)
        if (intoCore > 0 && intoCore < near) return true
        const entry = this.entryInto(ray, reader.sample, effort)
        if (entry < near || (entry < end && entry < front())) return true
      }
    }
    return false
  }
}

/** Whether a ray meets the glyphs' box of a node before `end`. */
function meetsBox(
  { origin, direction }: Ray,
  nodes: Float32Array,
  at: number,
  unit: number,
  end: number,
) {
  if (nodes[at + MIN] > nodes[at + MAX]) return false
  const margin = unit * nodes[at + LARGEST]
  let entry = 0
  let exit = end
  for (let k = 0; k < 3 && entry <= exit; k++) {
    const start = k === 0 ? origin.x : k === 1 ? origin.y : origin.z
    const step = k === 0 ? direction.x : k === 1 ? direction.y : direction.z
    const low = (nodes[at + MIN + k] - margin - start) / step
    const high = (nodes[at + MAX + k] + margin - start) / step
    if (Math.min(low, high) > entry) entry = Math.min(low, high)
    if (Math.max(low, high) < exit) exit = Math.max(low, high)
  }
  return entry <= exit
}

/** Where a ray's line enters a sphere that is not wholly behind its origin, or Infinity. */
function entryIntoSphere(
  { origin, direction }: Ray,
  centers: Float32Array | Float64Array,
  at: number,
  radius: number,
): number {
  const x = centers[at] - origin.x
  const y = centers[at + 1] - origin.y
  const z = centers[at + 2] - origin.z
  const along = x * direction.x + y * direction.y + z * direction.z
  const squaredHalfChord = radius * radius - (x * x + y * y + z * z - along * along)
  return squaredHalfChord > 0 && along > -radius ? along - Math.sqrt(squaredHalfChord) : Infinity
}

const solids = new WeakMap<ShapesInUse, { core: number; triangles: number }>()

/**
 * The most triangles of a shape, and the radius of a sphere that lies inside every shape. A ray
 * through that core needs no test against triangles.
 */
function solidOf(shapes: ShapesInUse) {
  let solid = solids.get(shapes)
  if (solid) return solid
  solid = { core: shapes.deformation || shapes.family.anchor ? 0 : Infinity, triangles: 0 }
  const [plane, a, b, c] = [new Plane(), new Vector3(), new Vector3(), new Vector3()]
  for (const { positions, indices } of meshesOf(shapes, 0)) {
    solid.triangles = Math.max(solid.triangles, indices.length / 3)
    for (let i = 0; i < indices.length && solid.core > 0; i += 3) {
      ;[a, b, c].forEach((corner, k) => corner.fromArray(positions, 3 * indices[i + k]))
      plane.setFromCoplanarPoints(a, b, c)
      const hasArea = plane.normal.lengthSq() > 0
      if (hasArea) solid.core = Math.max(0, Math.min(solid.core, -plane.constant))
    }
  }
  solids.set(shapes, solid)
  return solid
}
