import { Euler, Matrix4, Ray, Vector3 } from 'three'
import { expect, test } from 'vitest'
import { SOLID } from '#core'
import { PathBoxes } from './path-boxes.js'

test('finds every segment near a ray, and few others, under a turned and stretched parent', () => {
  const scatter = (i) => new Vector3(Math.sin(i * 12.9), Math.sin(i * 78.2), Math.sin(i * 37.7))
  const placeOf = (point) => scatter(point >> 1).addScaledVector(scatter(point + 9999), 0.05)
  const path = Uint32Array.from({ length: 4000 }, (_, i) => (i % 2 ? i : i | SOLID))
  const boxes = new PathBoxes(path, { enclose: (point, box) => box.expandByPoint(placeOf(point)) })
  const toWorld = new Matrix4()
    .makeRotationFromEuler(new Euler(0.3, 0.7, 0.1))
    .scale(new Vector3(3, 0.2, 1))
    .setPosition(1, 2, 3)

  for (const aim of [10, 500, 3000]) {
    const inScene = (point) => placeOf(point).applyMatrix4(toWorld)
    const ray = new Ray(new Vector3(2, 9, 5)).lookAt(inScene(aim))
    const expected = [...path.keys()].filter(
      (at) => at % 2 === 0 && ray.distanceSqToSegment(inScene(at), inScene(at + 1)) < 0.05 ** 2,
    )
    const found = boxes.near(ray, toWorld, () => 0.05)
    expect(expected).toContain(aim)
    expect(found).toEqual(expect.arrayContaining(expected))
    expect(found.length).toBeLessThan(path.length / 20)
  }
})
