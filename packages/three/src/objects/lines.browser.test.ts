import { Plane, Vector2, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { rowFilter, timeSeries } from '#core'
import { ACROSS, NOTHING, optionsOf, pick, RED, SIZE, UNIT, XY } from './lines.test-helper.js'
import { cameraAt, expectColor, openStudio, XYZ } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })
const addLines = (...parts) => studio.add(optionsOf(...parts))

/** The pixels' worth of paint in one column of a picture. */
const thicknessAt = (shot, column) =>
  Array.from({ length: SIZE }, (_, row) => shot.pixel(column, row)[3] / 255).reduce((a, b) => a + b)

function distanceToSegment(point, start, end) {
  const run = end.clone().sub(start)
  const share = point.clone().sub(start).dot(run) / run.lengthSq() || 0
  return start
    .clone()
    .addScaledVector(run, Math.max(0, Math.min(1, share)))
    .distanceTo(point)
}

describe('the stroke', () => {
  test.each([0.5, 1, 2.5, 10])('is %d pixels wide', (width) => {
    addLines({ x: [-1, 1], y: [0.01, 0.01] }, { width })
    expect(thicknessAt(studio.shoot(), 64)).toBeCloseTo(width, 1)
  })

  test('is measured in CSS pixels', () => {
    addLines(ACROSS, { width: 4 })
    studio.renderer.setDrawingBufferSize(SIZE / 2, SIZE / 2, 2)
    const thickness = thicknessAt(studio.shoot(), 64)
    studio.renderer.setDrawingBufferSize(SIZE, SIZE, 1)
    expect(thickness).toBeCloseTo(8, 1)
  })

  test('is as wide far away as near, and survives running behind the camera', () => {
    addLines({ x: [-3, 0.6], y: [0, 0], z: [-20, 9] }, {}, { mappings: XYZ })
    const shot = studio.shoot(cameraAt(0, 0, 5))
    for (const column of [50, 90, 127]) expect(thicknessAt(shot, column)).toBeCloseTo(6, 1)
    expect(thicknessAt(shot, 10)).toBe(0)
  })

  test.each([
    ['an open zigzag', [-1.6, -1, -0.8, 0, 0.2, 1.5], [-1, 1.2, -1.3, 0.3, 0.31, 1], false],
    ['a closed triangle', [-1.5, 1.5, 0.2], [-1, -0.8, 1.4], true],
    ['repeated rows', [-1, 0, 0, 0, 1], [-1, 1, 1, 1, -1], false],
    [
      'a curve of short steps',
      ...[Math.cos, Math.sin].map((f) => Array.from({ length: 400 }, (_, i) => f(i / 80))),
      false,
    ],
  ])('of %s covers what lies within half a width, once, with a smooth edge', (_, x, y, closed) => {
    addLines({ x, y }, { width: 9, opacity: 0.5, closed })
    const shot = studio.shoot()
    const points = x.map((_, i) => new Vector2(x[i] + 2, y[i] + 2).multiplyScalar(UNIT))
    if (closed) points.push(points[0])
    let wrong = 0
    for (let row = 0; row < SIZE; row++) {
      for (let column = 0; column < SIZE; column++) {
        const centre = new Vector2(column + 0.5, row + 0.5)
        const distances = points.slice(1).map((end, i) => distanceToSegment(centre, points[i], end))
        const alpha = 127.5 * Math.max(0, Math.min(1, 5 - Math.min(...distances)))
        if (Math.abs(shot.pixel(column, row)[3] - alpha) > 6) wrong++
      }
    }
    expect(wrong).toBe(0)
  })

  test('that crosses another leaves no pale fringe on it', () => {
    // The nearer line is drawn first, so its soft edge must not hide the one behind.
    const data = { x: [0.01, 0.01, -1, 1], y: [-1, 1, 0, 0], z: [1, 1, 0, 0], line: [0, 0, 1, 1] }
    addLines(data, { by: 'line' }, { mappings: XYZ })
    const shot = studio.shoot()
    const alphas = Array.from({ length: 16 }, (_, i) => shot.pixel(56 + i, 64)[3])
    expect(Math.min(...alphas)).toBe(255)
  })

  test('of the nearer line is on top, whichever is first', () => {
    for (const z of [1, -1]) {
      const data = {
        x: [0, 0, -1, 1],
        y: [-1, 1, 0, 0],
        z: [z, z, 0, 0],
        c: ['red', 'red', 'blue', 'blue'],
      }
      addLines(
        data,
        { by: 'c', color: undefined },
        { mappings: [...XYZ, { from: 'c', to: 'color' }] },
      )
      expectColor(studio.shoot().at(0, 0), z > 0 ? RED : [0, 0, 255, 255])
      studio.clear()
    }
  })

  test('is drawn under a mirror, and is cut by a clipping plane', () => {
    studio.renderer.localClippingEnabled = true
    const field = addLines(ACROSS, {}, { clippingPlanes: [new Plane(new Vector3(1, 0, 0), 0)] })
    field.scale.x = -1
    const shot = studio.shoot()
    studio.renderer.localClippingEnabled = false
    expect([shot.at(-0.5, 0), shot.at(0.5, 0)]).toEqual([NOTHING, RED])
    expect([pick(field, -0.5, 0), pick(field, 0.8, 0).instanceId]).toEqual([undefined, 0])
  })
})

describe('over 100,000 segments', () => {
  /** A ring of short steps, and then a line that crosses behind it. */
  function shotAt(detail) {
    const steps = 120_000
    const ring = (f, ends) => [
      ...Array.from({ length: steps }, (_, i) => f((i / steps) * 6.28)),
      ...ends,
    ]
    const data = {
      x: ring(Math.cos, [-1.5, 1.5]),
      y: ring(Math.sin, [0, 0]),
      z: ring(() => 1, [0, 0]),
    }
    addLines(data, { by: (_, i) => i < steps, width: 4 }, { mappings: XYZ, detail })
    const shot = studio.shoot()
    studio.clear()
    return { ...shot, draws: studio.renderer.info.render.calls }
  }

  test('take one draw, and keep their width, with smooth edges and no fringe', () => {
    const [auto, full] = [shotAt('auto'), shotAt('full')]
    expect([auto.draws, full.draws]).toEqual([1, 2])
    // The middle column crosses the ring twice, and the line once.
    expect(thicknessAt(auto, 64)).toBeCloseTo(12, 0)
    expect(auto.bytes.filter((alpha, i) => i % 4 === 3 && alpha % 255).length).toBeGreaterThan(50)
    const alongLine = Array.from({ length: 90 }, (_, i) => auto.pixel(19 + i, 64)[3])
    expect(Math.min(...alongLine)).toBe(255)
  })
})

describe('colour', () => {
  const coloured = (mapping) => [
    { color: undefined },
    { mappings: [...XY, { to: 'color', ...mapping }] },
  ]

  test('runs through the scale between two rows, and not straight between their colours', () => {
    addLines(ACROSS, ...coloured({ from: 'x', scheme: 'viridis' }))
    // The middle of viridis, as published.
    expectColor(studio.shoot().at(0, 0), [0x21, 0x91, 0x8c, 255], 4)
  })

  test('changes halfway between two categories', () => {
    addLines({ ...ACROSS, kind: ['a', 'b'] }, ...coloured({ from: 'kind', range: ['red', 'blue'] }))
    const shot = studio.shoot()
    expect([shot.at(-0.1, 0), shot.at(0.1, 0)]).toEqual([RED, [0, 0, 255, 255]])
  })

  test('of the mark leaves the glyphs theirs', () => {
    const mappings = [...XY, { value: 'lime', to: 'color' }]
    addLines(ACROSS, {}, { mappings, glyphs: true, glyphSize: 0.5 })
    const shot = studio.shoot()
    expect([shot.at(0, 0), shot.at(0.9, 0)]).toEqual([RED, [0, 255, 0, 255]])
  })
})

describe('rows', () => {
  const FIVE = { x: [-1.6, -0.8, 0, 0.8, 1.6], y: [0, 0, 0, 0, 0] }
  const alphasAt = (shot, ...xs) => xs.map((x) => shot.at(x, 0)[3])
  const segments = () => alphasAt(studio.shoot(), -1.2, -0.4, 0.4, 1.2)

  test('that are missing or filtered leave a gap', () => {
    const field = addLines({ ...FIVE, y: [0, 0, null, 0, 0] })
    expect(segments()).toEqual([255, 0, 0, 255])
    for (const filter of [{ from: 'x', range: [-1, 1] }, { test: ({ x }) => Math.abs(x) < 1 }]) {
      field.update(optionsOf(FIVE, {}, { filters: [rowFilter(filter)] }))
      expect(segments()).toEqual([0, 255, 255, 0])
      expect(pick(field, 1.4, 0)).toBeUndefined()
    }
  })

  test('that are joined to nothing show as dots', () => {
    const field = addLines({ ...FIVE, y: [0, null, 0, null, 0] })
    expect(alphasAt(studio.shoot(), ...FIVE.x)).toEqual([255, 0, 255, 0, 255])
    expect(pick(field, 0, 0).instanceId).toBe(2)
  })

  test('at the end of a long line show as dots too', () => {
    const x = Array.from({ length: 41 }, (_, i) => i / 20 - 1)
    addLines({ x, y: x.map((_, i) => (i < 20 || i === 40 ? 0 : null)) }, { opacity: 0.5 })
    expect(alphasAt(studio.shoot(), -0.5, 0.5, 1)).toEqual([128, 0, 128])
  })

  test('outside a selection are dimmed', () => {
    addLines(FIVE, {}, { selected: [0, 1] })
    const [selected, , dimmed] = segments()
    expect([selected, dimmed]).toEqual([255, Math.round(0.16 * 255)])
  })

  test('move with time', () => {
    const field = addLines(timeSeries([-1, 1].map((y) => ({ ...ACROSS, y: [y, y] }))))
    field.setTime(0.75)
    const shot = studio.shoot()
    expect([shot.at(0, 0.5), shot.at(0, 1), shot.at(0, -1)]).toEqual([RED, NOTHING, NOTHING])
    expect(pick(field, 0.7, 0.5).instanceId).toBe(1)
  })

  test('move in a transition', () => {
    const at = (y) => optionsOf({ ...ACROSS, y: [y, y] }, {}, { transition: 1e9 })
    const field = studio.add(at(-1))
    field.update(at(1))
    field.space.advance(performance.now() - 0.5e9)
    const shot = studio.shoot()
    expect([shot.at(0, 0), shot.at(0, 1), shot.at(0, -1)]).toEqual([RED, NOTHING, NOTHING])
  })

  test('take as many draws in 20,000 lines as in one, and all are drawn', () => {
    const drawsOf = (lines) => {
      const column = (cell) => Float32Array.from({ length: 2 * lines }, (_, i) => cell(i))
      const data = {
        x: column((i) => (i % 2 ? 1 : -1)),
        y: column((i) => (i >= 2 * lines - 2 ? 1 : 0)),
        line: column((i) => i >> 1),
      }
      addLines(data, { by: 'line', width: 2 })
      expect(studio.shoot().at(0, 1)).toEqual(RED)
      studio.clear()
      return studio.renderer.info.render.calls
    }
    expect(drawsOf(20_000)).toBe(drawsOf(1))
  })
})
