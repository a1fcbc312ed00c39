import type { BufferGeometry } from 'three'
import type { CustomMesh, SolidName } from '#core'

type Member = SolidName | CustomMesh

/** The triangles that three would draw of a `BufferGeometry`. Anything else stays as it is. */
export function toCustomMesh(shape: Member | BufferGeometry): Member {
  if (!isGeometry(shape)) return shape
  const { index, drawRange } = shape
  const positions = vectorsOf(shape, 'position') ?? []
  const corners = index?.array ?? Uint32Array.from({ length: positions.length / 3 }, (_, i) => i)
  return {
    positions,
    normals: vectorsOf(shape, 'normal'),
    indices: corners.subarray(drawRange.start, drawRange.start + drawRange.count),
  }
}

/** By its flag, since the geometry may come from another copy of three. */
function isGeometry(shape: unknown): shape is BufferGeometry {
  return (shape as Partial<BufferGeometry> | null)?.isBufferGeometry === true
}

/** Read by component, because a loaded model's attributes are often interleaved or quantized. */
function vectorsOf(geometry: BufferGeometry, name: string): Float64Array | undefined {
  if (!geometry.hasAttribute(name)) return undefined
  const attribute = geometry.getAttribute(name)
  const values = new Float64Array(attribute.count * 3)
  for (let i = 0; i < attribute.count; i++) {
    values[3 * i] = attribute.getX(i)
    values[3 * i + 1] = attribute.getY(i)
    if (attribute.itemSize > 2) values[3 * i + 2] = attribute.getZ(i)
  }
  return values
}
