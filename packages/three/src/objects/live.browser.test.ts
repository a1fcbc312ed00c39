import { Raycaster, Vector3 } from 'three'
import { expect, test, vi } from 'vitest'
import { appendRows, solidFamily } from '#core'
import { RadixSort } from '../spatial/radix-sort.js'
import { cameraAt, cloud, openStudio, XYZ } from './studio.test-helper.js'

const studio = openStudio()
const cube = solidFamily('cube')
const [X] = XYZ

test('appended rows are drawn, and only they are uploaded', () => {
  const mappings = [
    { ...X, domain: [-1, 1] },
    { from: 'x', to: 'opacity', map: () => 1 },
  ]
  const options = { fit: 'none', glyphSize: 0.1, shape: cube, detail: 'full', mappings }
  let data = appendRows(null, { x: Array(20_001).fill(-1) })
  const field = studio.add({ ...options, data })
  studio.shoot()
  const upload = vi.spyOn(studio.renderer.getContext(), 'texSubImage3D')
  for (const x of [0, 0.5, 1]) {
    field.update({ ...options, data: (data = appendRows(data, { x: [x] })) })
    expect([-1, 0, x].map((at) => studio.shoot().at(at, 0)[3])).toEqual([255, 255, 255])
  }
  const words = upload.mock.calls.reduce((sum, call) => sum + call[5] * call[6], 0)
  upload.mockRestore()
  expect(words).toBeLessThan(3 * 2 * 2048)
})

test('appended rows join the index, which is not built again for each', () => {
  const mappings = XYZ.map((mapping) => ({ ...mapping, domain: [-1, 1] }))
  const options = { fit: 'none', glyphSize: 0.05, shape: cube, detail: 'full', mappings }
  let data = appendRows(null, { ...cloud(100_000, 'yz'), x: new Float32Array(100_000).fill(-1) })
  const field = studio.add({ ...options, data })
  // It sees a small part of the field, so the index decides what is drawn.
  const camera = cameraAt(0, 0, 4, 3)
  const ray = new Raycaster(new Vector3(0, 0, 4), new Vector3(0, 0, -1))
  expect(studio.shoot(camera).covered).toBe(0)
  const sort = vi.spyOn(RadixSort.prototype, 'sort')
  for (let i = 0; i < 8; i++) {
    // Each is in front of the last, and comes with enough others to outgrow the index.
    const [x, y, z] = [-1, 0, 0].map((at) => new Float32Array(400).fill(at))
    ;[x[7], z[7]] = [0, i / 10]
    field.update({ ...options, data: (data = appendRows(data, { x, y, z })) })
    expect(studio.shoot(camera).pixel(64, 64)[3]).toBe(255)
    expect(ray.intersectObject(field)[0].instanceId).toBe(100_007 + 400 * i)
  }
  const builds = sort.mock.calls.filter(([count]) => count >= 100_000).length
  sort.mockRestore()
  // 3,200 rows are a little over two 64ths.
  expect([2, 3]).toContain(builds)
})
