import { BoxGeometry, BufferAttribute, BufferGeometry } from 'three'
import { InterleavedBuffer, InterleavedBufferAttribute } from 'three'
import { expect, test } from 'vitest'
import { flawsOf, volumeOf } from '../../../core/src/shapes/mesh-checks.test-helper.js'
import { setFamily } from '#core'
import { toCustomMesh } from './to-custom-mesh.js'

const meshOf = (geometry) => setFamily([toCustomMesh(geometry)]).geometry(0, 0)
const withPositions = (attribute) => new BufferGeometry().setAttribute('position', attribute)

test('a box, with or without indices, becomes a sound mesh of the same proportions', () => {
  const box = new BoxGeometry(8, 4, 2).translate(100, 0, 0)
  for (const mesh of [box, box.toNonIndexed()].map(meshOf)) {
    expect(flawsOf(mesh)).toEqual([])
    expect(volumeOf(mesh)).toBeCloseTo(1 / 8, 6)
  }
})

test('interleaved, quantized and flat positions are read as three reads them', () => {
  const interleaved = new InterleavedBuffer(Float32Array.of(9, 0, 0, 0, 9, 1, 0, 0, 9, 0, 1, 0), 4)
  for (const attribute of [
    new InterleavedBufferAttribute(interleaved, 3, 1),
    new BufferAttribute(Uint8Array.of(0, 0, 0, 255, 0, 0, 0, 255, 0), 3, true),
    new BufferAttribute(Float32Array.of(0, 0, 1, 0, 0, 1), 2),
  ]) {
    expect(toCustomMesh(withPositions(attribute))).toMatchObject({
      positions: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0),
    })
  }
})

test('only the draw range is drawn', () => {
  const box = new BoxGeometry()
  box.setDrawRange(6, 12)
  // The second and third faces of three's box are −x and +y.
  const facing = [-1, 0, 0, 0, 1, 0]
  const { indices, normals } = meshOf(box)
  expect(indices).toHaveLength(12)
  expect([0, 6].flatMap((i) => [...normals.subarray(3 * indices[i]).subarray(0, 3)])).toEqual(
    facing,
  )
})

test('vertices outside the draw range change neither the size nor the centre', () => {
  const positions = Float32Array.of(10, 10, 0, 12, 10, 0, 10, 12, 0, ...Array(9).fill(0))
  const partly = withPositions(new BufferAttribute(positions, 3))
  partly.setDrawRange(0, 3)
  expect([...meshOf(partly).positions]).toEqual([-0.5, -0.5, 0, 0.5, -0.5, 0, -0.5, 0.5, 0])
})

test('an empty geometry is refused', () => {
  expect(() => meshOf(new BufferGeometry())).toThrow(/shapes\[0\] is not made of whole triangles/)
})
