import { AMBIENT, DIFFUSE, LIGHT, MARKED } from '../display/light.js'
import { levelOf, type ShapeFamily } from '../shapes/family.js'
import { MISSING_SHAPE } from '../mappings/channels.js'
import { missingGeometry } from '../shapes/missing.js'
import { areaNormal, dot, unit, type Point } from '../shapes/surface.js'

/** The screen's right, up and backward directions, in a shape's own frame. */
export type Basis = readonly [Point, Point, Point]

/** One glyph, as a guide shows it. */
export interface Figure {
  readonly family: ShapeFamily
  /** Its place in the family, or the parameters of the family's deformation. */
  readonly shape: number | readonly number[]
  /** Its size along its own axes. At 1 the family fills the image. */
  readonly sides: Point
  /** Packed sRGB with opacity. */
  readonly color: number
  readonly basis: Basis
}

const headlight = (facing: number) => Math.min(1, AMBIENT + DIFFUSE * (0.5 + 0.5 * facing) ** 2)

/** Numbers per vertex: a point, its normal and its mark. */
const STRIDE = 7
/** Where the depth, the normal and the mark lie among a vertex's numbers. */
const DEPTH = 2
const NORMAL = 3
const MARK = 6

/** The basis of a camera on one side of a shape, with +y up. */
export function basisFrom(side: Point): Basis {
  const back = unit(side)
  const right: Point = back[0] === 0 && back[2] === 0 ? [1, 0, 0] : unit([back[2], 0, -back[0]])
  return [right, unit(areaNormal([0, 0, 0], back, right)), back]
}

/** The figure's vertices in the screen's frame. */
function meshOf({ family, shape, sides, basis }: Omit<Figure, 'color'>) {
  const missing = [shape].flat().includes(MISSING_SHAPE) && family.sizedBy !== 'tensor'
  const deformation = typeof shape === 'number' || missing ? undefined : family.deformation
  const { positions, normals, indices } = missing
    ? missingGeometry()
    : (deformation?.mesh(0) ?? family.geometry(levelOf([shape].flat()[0], family.levels), 0))
  const parameters = Array.from(
    { length: deformation?.parameters ?? 0 },
    (_, k) => [shape].flat().at(k) ?? deformation?.rest ?? 0,
  )
  const vertices = new Float64Array((positions.length / 3) * STRIDE)
  for (let i = 0; i < positions.length; i += 3) {
    const v = vertices.subarray((i / 3) * STRIDE, (i / 3 + 1) * STRIDE)
    v.set(positions.subarray(i, i + 3))
    v.set(normals.subarray(i, i + 3), NORMAL)
    deformation?.apply(v, parameters)
    const point: Point = [v[0] * sides[0], v[1] * sides[1], v[2] * sides[2]]
    const normal = unit([v[3] / sides[0], v[4] / sides[1], v[5] / sides[2]])
    basis.forEach((axis, k) => {
      v[k] = dot(point, axis)
      v[NORMAL + k] = dot(normal, axis)
    })
  }
  return { vertices, indices }
}

/** The width that holds a family's shapes, so that they keep their sizes beside each other. */
export function spanOf(family: ShapeFamily, basis: Basis): number {
  const count = Math.min(family.levels, family.categorical ? 16 : 3)
  let reach = 0.5
  for (let i = 0; i < count; i++) {
    const shape = family.categorical ? (i + 0.5) / family.levels : i / Math.max(1, count - 1)
    const { vertices } = meshOf({ family, shape, sides: [1, 1, 1], basis })
    for (let v = 0; v < vertices.length; v += STRIDE) {
      reach = Math.max(reach, Math.abs(vertices[v]), Math.abs(vertices[v + 1]))
    }
  }
  // The margin of 2% keeps edges from being cut off.
  return 2.04 * reach
}

/** The samples along each side of a pixel. Smaller images need smoother edges, and cost less. */
function oversamplingFor(width: number): number {
  if (width > 400) return 1
  return width > 100 ? 2 : 3
}

/** Draws a figure under the headlight as RGBA bytes. The image is `span` units wide. */
export function shapeImage(figure: Figure, width: number, height: number, span: number) {
  const oversampling = oversamplingFor(width)
  const shades = shade(figure, width * oversampling, height * oversampling, span)
  const image = new Uint8ClampedArray(4 * width * height)
  for (let pixel = 0; pixel < width * height; pixel++) {
    const first =
      (Math.floor(pixel / width) * oversampling * width + (pixel % width)) * oversampling
    let [sum, covered] = [0, 0]
    for (let i = 0; i < oversampling * oversampling; i++) {
      const sample =
        shades[first + Math.floor(i / oversampling) * width * oversampling + (i % oversampling)]
      sum += sample
      if (sample > 0) covered++
    }
    for (let k = 0; k < 3; k++) {
      image[4 * pixel + k] = (((figure.color >>> (8 * k)) & 255) * sum) / covered
    }
    image[4 * pixel + 3] = ((figure.color >>> 24) * covered) / (oversampling * oversampling)
  }
  return image
}

/** The brightness of the nearest surface at each sample, or 0 where there is none. */
function shade(figure: Figure, width: number, height: number, span: number): Float32Array {
  const { vertices: v, indices } = meshOf(figure)
  for (let i = 0; i < v.length; i += STRIDE) {
    v[i] = (width - 1) / 2 + (v[i] * width) / span
    v[i + 1] = (height - 1) / 2 - (v[i + 1] * width) / span
  }
  const shades = new Float32Array(width * height)
  const depths = new Float32Array(width * height).fill(-Infinity)
  for (let t = 0; t < indices.length; t += 3) {
    const [a, b, c] = [STRIDE * indices[t], STRIDE * indices[t + 1], STRIDE * indices[t + 2]]
    const side = (p: number, q: number, x: number, y: number) =>
      (v[q] - x) * (v[p + 1] - y) - (v[p] - x) * (v[q + 1] - y)
    const area = side(b, c, v[a], v[a + 1])
    if (!(area > 0)) continue
    const left = Math.max(0, Math.ceil(Math.min(v[a], v[b], v[c])))
    const right = Math.min(width - 1, Math.max(v[a], v[b], v[c]))
    const top = Math.max(0, Math.ceil(Math.min(v[a + 1], v[b + 1], v[c + 1])))
    const bottom = Math.min(height - 1, Math.max(v[a + 1], v[b + 1], v[c + 1]))
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const wa = side(b, c, x, y) / area
        const wb = side(c, a, x, y) / area
        if (Math.min(wa, wb, 1 - wa - wb) < -1e-9) continue
        const mixed = (k: number) => wa * v[a + k] + wb * v[b + k] + (1 - wa - wb) * v[c + k]
        if (mixed(DEPTH) <= depths[y * width + x]) continue
        depths[y * width + x] = mixed(DEPTH)
        const facing = dot(unit([mixed(NORMAL), mixed(NORMAL + 1), mixed(NORMAL + 2)]), LIGHT) || 0
        shades[y * width + x] = headlight(facing) * (mixed(MARK) > 0 ? MARKED : 1)
      }
    }
  }
  return shades
}
