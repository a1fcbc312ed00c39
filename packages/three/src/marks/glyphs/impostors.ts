import { DataArrayTexture, UnsignedShort5551Type } from 'three'
import { radiusOfMeshes, type ShapeGeometry } from '#core'

/** Pictures are taken from `VIEWS` × `VIEWS` directions, which form a grid on an unfolded octahedron. */
export const VIEWS = 21
/** The width of a picture, in texels. */
export const TILE = 16

/**
 * Small pictures of shapes from all round, for sprites: a layer for each shape. Inside the shape a
 * texel holds the depth and the normal's x and y, and is opaque. No shape reaches a picture's first
 * texel, so that holds the width and the centre of the square that the shape fills.
 */
export interface Impostors {
  readonly texture: DataArrayTexture
  /** The radius that a picture spans. */
  readonly radius: number
}

/** Shapes that are the same when mirrored are taken only from the sides of positive x, y and z. */
export function takeImpostors(shapes: readonly ShapeGeometry[], isMirrored = false): Impostors {
  const radius = radiusOfMeshes(shapes)
  const first = isMirrored ? (VIEWS - 1) / 2 : 0
  const views = VIEWS - first
  const width = views * TILE
  const texels = new Uint16Array(shapes.length * width * width)
  shapes.forEach((shape, layer) => {
    const points = new Float32Array(shape.positions.length)
    const normals = new Float32Array(shape.positions.length)
    for (let row = 0; row < views; row++) {
      // The sides of positive y fill a triangle, and the nearest view to one may lie just beyond it.
      const columns = isMirrored ? Math.min(views, views + 1 - row) : views
      for (let column = 0; column < columns; column++) {
        const basis = basisOf(first + column, first + row)
        transform(shape.positions, basis, 1 / radius, points)
        transform(shape.normals, basis, 1, normals)
        const start = (layer * width + row * TILE) * width + column * TILE
        rasterize(points, normals, shape.indices, texels.subarray(start), width)
      }
    }
  })
  const texture = new DataArrayTexture(texels, width, width, shapes.length)
  texture.type = UnsignedShort5551Type
  texture.needsUpdate = true
  return { texture, radius }
}

/** Packs three components of 5 bits. The lowest bit, which is left 0, is the opacity. */
const texelOf = (r: number, g: number, b: number) => (r << 11) | (g << 6) | (b << 1)

/** The axes of a picture, row by row: right, up and towards the eye. The shader finds the same. */
function basisOf(column: number, row: number): number[] {
  const [s, t] = [column, row].map((cell) => (2 * cell) / (VIEWS - 1) - 1)
  const height = 1 - Math.abs(s) - Math.abs(t)
  const fold = (own: number, other: number) => (1 - Math.abs(other)) * (own < 0 ? -1 : 1)
  const side = height < 0 ? [fold(s, t), height, fold(t, s)] : [s, height, t]
  const [x, y, z] = side.map((part) => part / Math.hypot(...side))
  const flat = Math.hypot(x, z)
  const [ux, uz] = Math.abs(y) > 0.999 ? [1, 0] : [z / flat, -x / flat]
  return [ux, 0, uz, y * uz, z * ux - x * uz, -y * ux, x, y, z]
}

function transform(source: Float32Array, m: number[], scale: number, out: Float32Array): void {
  for (let i = 0; i < source.length; i += 3) {
    for (let k = 0; k < 3; k++) {
      const sum = m[3 * k] * source[i] + m[3 * k + 1] * source[i + 1] + m[3 * k + 2] * source[i + 2]
      out[i + k] = scale * sum
    }
  }
}

const firstTexel = (place: number) => Math.max(0, Math.ceil(((place + 1) * TILE) / 2 - 0.5))
const placeOf = (texel: number) => (2 * texel + 1) / TILE - 1

/** Draws a mesh, with positions `p` and normals `n`, into a picture whose rows are `width` apart. */
function rasterize(
  p: Float32Array,
  n: Float32Array,
  indices: ShapeGeometry['indices'],
  texels: Uint16Array,
  width: number,
): void {
  let [x0, y0, x1, y1] = [TILE, TILE, 0, 0]
  for (let i = 0; i < indices.length; i += 3) {
    const a = 3 * indices[i]
    const b = 3 * indices[i + 1]
    const c = 3 * indices[i + 2]
    const bx = p[b] - p[a]
    const by = p[b + 1] - p[a + 1]
    const cx = p[c] - p[a]
    const cy = p[c + 1] - p[a + 1]
    const area = bx * cy - cx * by
    if (area <= 1e-9) continue
    const left = firstTexel(Math.min(p[a], p[b], p[c]))
    const right = Math.min(TILE, firstTexel(Math.max(p[a], p[b], p[c]) + 1e-6))
    const top = Math.min(TILE, firstTexel(Math.max(p[a + 1], p[b + 1], p[c + 1]) + 1e-6))
    for (let y = firstTexel(Math.min(p[a + 1], p[b + 1], p[c + 1])); y < top; y++) {
      for (let x = left; x < right; x++) {
        const dx = placeOf(x) - p[a]
        const dy = placeOf(y) - p[a + 1]
        const wb = (dx * cy - cx * dy) / area
        const wc = (bx * dy - dx * by) / area
        const wa = 1 - wb - wc
        if (wa < -1e-5 || wb < -1e-5 || wc < -1e-5) continue
        const depth = Math.round(16 + 15 * (wa * p[a + 2] + wb * p[b + 2] + wc * p[c + 2]))
        const at = y * width + x
        if (depth <= texels[at] >> 11) continue
        x0 = Math.min(x0, x)
        y0 = Math.min(y0, y)
        x1 = Math.max(x1, x + 1)
        y1 = Math.max(y1, y + 1)
        const nx = wa * n[a] + wb * n[b] + wc * n[c]
        const ny = wa * n[a + 1] + wb * n[b + 1] + wc * n[c + 1]
        const nz = wa * n[a + 2] + wb * n[b + 2] + wc * n[c + 2]
        const scale = 15 / (Math.sqrt(nx * nx + ny * ny + nz * nz) || 1)
        texels[at] = texelOf(depth, Math.round(15 + nx * scale), Math.round(15 + ny * scale)) | 1
      }
    }
  }
  texels[0] = texelOf(Math.max(0, x1 - x0, y1 - y0), x0 + x1, y0 + y1)
}
