import { MeshBasicMaterial } from 'three'
import { describe, expect, test } from 'vitest'
import { dropLinesMark, errorBarsMark, linksMark, trailsMark } from '../index.js'
import { goHalfway, markAlone, TIMED } from './annotation.test-helper.js'
import { NOTHING, pick, RED, SIZE } from './lines.test-helper.js'
import { openStudio } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })
const STYLE = { width: 4, color: 'red' }

/** Things that stand at two heights by turns, and change places between two times. */
const thingsOf = (count) =>
  [0, 1].flatMap((t) =>
    Array.from({ length: count }, (_, id) => ({ id, t, x: 0, y: (id + t) % 2 ? 1 : -1 })),
  )

describe.each([
  ['drop lines', () => dropLinesMark(STYLE)],
  ['error bars', () => errorBarsMark({ ...STYLE, y: () => 1.25 })],
  ['trails', () => trailsMark({ ...STYLE, length: Infinity })],
  [
    'links',
    (count) => linksMark({ ...STYLE, pairs: [...Array(count - 1).keys()].map((i) => [i, i + 1]) }),
  ],
])('%s', (_, markFor) => {
  const optionsOf = (count, data = thingsOf(count)) =>
    markAlone(data, markFor(count), { mappings: TIMED, time: 1 })

  test('take as many draws for 200 things as for two', () => {
    const draws = [2, 200].map((count) => {
      studio.clear()
      studio.add(optionsOf(count))
      expect(studio.shoot().at(0, 0.5)).toEqual(RED)
      return studio.renderer.info.render.calls
    })
    expect(draws[1]).toBe(draws[0])
  })

  test('are drawn with the material of a pass', () => {
    studio.add(optionsOf(2))
    studio.scene.overrideMaterial = new MeshBasicMaterial({ color: 'blue' })
    const shot = studio.shoot()
    expect([shot.at(0, 0.5), shot.at(0.5, 0.5)]).toEqual([[0, 0, 255, 255], NOTHING])
  })

  test('go with their data, even in a transition', () => {
    const field = studio.add(optionsOf(2))
    goHalfway(field, optionsOf(2, []))
    expect(studio.shoot().at(0, 0.5)[3]).toBeLessThan(255)
    field.update(optionsOf(2, []))
    expect([studio.shoot().covered, pick(field, 0, 0.5)]).toEqual([0, undefined])
  })
})
