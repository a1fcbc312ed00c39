import {
  meshesOf,
  missingGeometry,
  solidGeometry,
  type Coarseness,
  type ShapeGeometry,
  type ShapesInUse,
} from '#core'

/** One list of triangles that draws any level of a family, so that one draw holds them all. */
export interface MergedMesh {
  /** Four words a vertex: the shared vertices of each level in normalCosine, then all the others. */
  readonly texels: readonly number[]
  readonly indices: readonly number[]
  readonly vertices: number
  /** How many vertices every level has. The others belong to one level each. */
  readonly shared: number
  readonly flat: boolean
  readonly smooth: boolean
  /** Whether it is only three faces of a cube, which the shader turns to the eye. */
  readonly halved: boolean
}

/** The faces towards +x, +y and +z. A vertex's number is its corner, with a bit for each axis. */
const HALF_CUBE: MergedMesh = {
  texels: [0, 0, 0, 0],
  indices: [1, 3, 7, 2, 6, 7, 4, 5, 7, 1, 7, 5, 2, 7, 3, 4, 7, 6],
  vertices: 8,
  shared: 8,
  flat: false,
  smooth: false,
  halved: true,
}

/** `shadowed` says that the glyphs may cast shadows, for which their far sides are needed. */
export function mergeLevels(
  shapes: ShapesInUse,
  coarseness: Coarseness,
  shadowed: boolean,
): MergedMesh {
  const meshes = meshesOf(shapes, coarseness)
  const cube = meshes.length === 1 && meshes[0] === solidGeometry({ name: 'cube' })
  if (cube && !shadowed && !shapes.missing) return HALF_CUBE
  const alike = meshes.every((mesh) => sameTriangles(mesh, meshes[0]))
  const parts = alike ? [meshes] : meshes.map((mesh) => [mesh])
  if (shapes.missing) parts.push([missingGeometry()])

  const merged = { texels: [] as number[], indices: [] as number[], vertices: 0, shared: 0 }
  let [flat, smooth] = [false, false]
  parts.forEach((part, i) => {
    const faceted = !(shapes.deformation && i === 0) && part.every(isFaceted)
    const { kept, numbers } = faceted ? weld(part) : keepAll(part[0])
    const owner = alike && i > 0 ? meshes.length : i
    for (const mesh of part) {
      for (const vertex of kept) merged.texels.push(...texelOf(mesh, vertex, faceted, owner))
    }
    for (const index of part[0].indices) merged.indices.push(merged.vertices + numbers[index])
    merged.vertices += kept.length
    if (alike && i === 0) merged.shared = kept.length
    if (faceted) flat = true
    else smooth = true
  })
  return { ...merged, flat, smooth, halved: false }
}

function sameTriangles(a: ShapeGeometry, b: ShapeGeometry): boolean {
  const sameSize =
    a.positions.length === b.positions.length && a.indices.length === b.indices.length
  return sameSize && a.indices.every((index, i) => index === b.indices[i])
}

/** Whether each triangle's normals are those of its own plane. */
function isFaceted({ positions: p, normals: n, indices }: ShapeGeometry): boolean {
  for (let i = 0; i < indices.length; i++) {
    const [own, next] = [3 * indices[i], 3 * indices[i % 3 === 2 ? i - 2 : i + 1]]
    let [alongNormal, squaredLength, normalCosine] = [0, 0, 0]
    for (let k = 0; k < 3; k++) {
      alongNormal += n[own + k] * (p[next + k] - p[own + k])
      squaredLength += (p[next + k] - p[own + k]) ** 2
      normalCosine += n[own + k] * n[next + k]
    }
    if (
      squaredLength > 0 &&
      (normalCosine < 0.9999 || alongNormal * alongNormal > 1e-4 * squaredLength)
    )
      return false
  }
  return true
}

function keepAll({ positions }: ShapeGeometry) {
  const kept = Array.from({ length: positions.length / 3 }, (_, i) => i)
  return { kept, numbers: kept }
}

/** Joins vertices that coincide in every level: the shader derives flat normals, so a cube needs 8. */
function weld(levels: readonly ShapeGeometry[]) {
  const kept: number[] = []
  const known = new Map<string, number>()
  const numbers = keepAll(levels[0]).kept.map((i) => {
    const place = levels.map(({ positions }) => positions.subarray(3 * i, 3 * i + 3).join()).join()
    const number = known.get(place) ?? kept.push(i) - 1
    known.set(place, number)
    return number
  })
  return { kept, numbers }
}

/** Four words: x, y and z as floats, then 7 bits for each part of the normal and above them `owner`. */
function texelOf(mesh: ShapeGeometry, vertex: number, faceted: boolean, owner: number): number[] {
  const bits = new Uint32Array(
    Float32Array.from(mesh.positions.slice(3 * vertex, 3 * vertex + 3)).buffer,
  )
  let word = owner << 21
  for (let k = 0; k < 3; k++) {
    word |= Math.round(63 + (faceted ? 0 : 63 * mesh.normals[3 * vertex + k])) << (7 * k)
  }
  return [bits[0], bits[1], bits[2], word]
}
