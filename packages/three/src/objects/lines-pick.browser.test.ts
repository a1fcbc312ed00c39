import { Group } from 'three'
import { describe, expect, test } from 'vitest'
import { GlyphObject } from './glyph-object.js'
import { ACROSS, NOTHING, optionsOf, pick, RED, SIZE, UNIT, XY } from './lines.test-helper.js'
import { SpaceObject } from './space-object.js'
import { cameraAt, openStudio, random, XYZ } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })
const addLines = (...parts) => studio.add(optionsOf(...parts))

describe('a pick', () => {
  test('gives the nearer row, and reaches as far as the stroke does', () => {
    const field = addLines(ACROSS, { width: 16 })
    studio.shoot()
    const rows = [
      [-0.1, 0],
      [0.1, 7 / UNIT],
      [0.1, 9 / UNIT],
    ].map(([x, y]) => pick(field, x, y)?.instanceId)
    expect(rows).toEqual([0, 1, undefined])
  })

  test('agrees with the pixels, in perspective', () => {
    const next = random(3)
    const column = () => Array.from({ length: 24 }, () => 2 * next() - 1)
    const names = ['red', 'lime', 'blue']
    const data = {
      x: column(),
      y: column(),
      z: column(),
      c: column().map((_, i) => names[(i >> 1) % 3]),
    }
    const mappings = [...XYZ, { from: 'c', to: 'color' }]
    const field = addLines(data, { by: (_, i) => i >> 1, color: undefined, width: 7 }, { mappings })
    const camera = cameraAt(2, 1.5, 3)
    const shot = studio.shoot(camera)
    let [solid, agreeing] = [0, 0]
    for (let row = 0; row < SIZE; row += 2) {
      for (let column = 0; column < SIZE; column += 2) {
        const pixel = shot.pixel(column, row)
        const hit = pick(field, (column + 0.5) / UNIT - 2, (row + 0.5) / UNIT - 2, camera)
        if (pixel[3] === 0) expect(hit).toBeUndefined()
        const shown = names[pixel.slice(0, 3).indexOf(255)]
        if (!shown) continue
        solid++
        if (data.c[hit?.instanceId] === shown) agreeing++
      }
    }
    expect(solid).toBeGreaterThan(300)
    expect(agreeing / solid).toBeGreaterThan(0.98)
  })
})

describe('in a space', () => {
  const dots = (data, more) =>
    new GlyphObject({ data, mappings: XY, shading: 'none', glyphSize: 0.3, ...more })

  test('a backdrop is cut at the box, and cannot be picked', () => {
    const space = new SpaceObject()
    const map = new GlyphObject({
      ...optionsOf({ x: [-90, 90], y: [5, 5] }),
      fit: undefined,
      backdrop: true,
    })
    studio.scene.add(space.add(dots({ x: [0, 10], y: [0, 10] }), map))
    const shot = studio.shoot()
    expect([-1.2, -0.9, 0.9, 1.2].map((x) => shot.at(x, 0))).toEqual([NOTHING, RED, RED, NOTHING])
    expect(pick(space, 0, 0)).toBeUndefined()
  })

  test('a pick gives the nearest row of any field', () => {
    const space = new SpaceObject({ fit: 'none' })
    const line = new GlyphObject(optionsOf({ ...ACROSS, z: [0, 0] }, {}, { mappings: XYZ }))
    const glyphs = dots({ x: [-0.5, 0.5], y: [0, 0], z: [1, -1] }, { mappings: XYZ })
    studio.scene.add(space.add(new Group().add(line), glyphs))
    studio.shoot()
    const hits = [-0.5, 0.5].map((x) => pick(space, x, 0))
    expect(hits.map(({ object, instanceId }) => [object.id, instanceId])).toEqual([
      [glyphs.id, 0],
      [line.id, 1],
    ])
  })
})
