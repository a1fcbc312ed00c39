import { expect, test } from 'vitest'
import { solidFamily } from '#core'
import { cameraAt, cloud, compare, openStudio, XYZ } from './studio.test-helper.js'

const studio = openStudio(256, { antialias: true })
const cube = solidFamily('cube')

test('a turned and stretched cube shows from every side what its whole mesh shows', () => {
  const { positions, normals, indices } = cube.geometry(0, 0)
  const whole = { name: 'whole', levels: 1, geometry: () => ({ positions, normals, indices }) }
  const mappings = [...XYZ, { from: [...'abc'], to: 'direction' }, { from: 'a', to: 'sizeX' }]
  const options = { data: cloud(30, 'xyzabc'), glyphSize: 0.5, mappings }
  const field = studio.add(options)
  const cameras = [cameraAt(2, -1, 3), cameraAt(-0.3, 0.2, -0.4, 90), undefined]
  for (const [i, camera] of cameras.entries()) {
    field.scale.set(i === 1 ? -1 : 1, 0.6, 1.3)
    const [half, full] = [cube, whole].map((shape) => {
      field.update({ ...options, shape })
      return studio.shoot(camera)
    })
    const { coverage, error } = compare(half, full)
    expect([coverage, error]).toEqual([expect.closeTo(1, 2), expect.closeTo(0, 0)])
    // Antialiased edges are where a face's shade could go astray.
    const astray = half.bytes.filter((byte, at) => Math.abs(byte - full.bytes[at]) > 24)
    expect(astray.length).toBeLessThanOrEqual(3)
  }
})
