import { ArrayCamera, Color, Plane, Raycaster, Vector2, Vector3, Vector4 } from 'three'
import { expect, onTestFinished, test, vi } from 'vitest'
import { rowFilter, solidFamily, timeSeries } from '#core'
import { placedLabels } from '../marks/labels/labels-view.js'
import { labelStages } from '../marks/labels/stage.js'
import { GlyphObject } from './glyph-object.js'
import { labelsMark } from './labels-mark.js'
import { SpaceObject } from './space-object.js'
import { cameraAt, cloud, flatCamera, openStudio, XYZ } from './studio.test-helper.js'

const SIZE = 256
const studio = openStudio(SIZE, { antialias: false })
const camera = flatCamera()

const mark = (options = {}) => labelsMark({ from: 'name', fontFamily: 'TestFont', ...options })
const optionsOf = (data, labels = {}, rest = {}) => ({
  data,
  mappings: XYZ,
  glyphSize: 0.1,
  marks: [mark(labels)],
  ...rest,
})
const add = (...parts) => studio.add(optionsOf(...parts))
const update = (field, ...parts) => field.update({ fit: 'none', ...optionsOf(...parts) })
const row = (name, x, y, z = 0, rank = 0) => ({ name, x, y, z, rank })

function labelsOf(field, from = camera) {
  studio.renderer.render(studio.scene, from)
  return placedLabels(field, from)
}
const textsOf = (...parts) => labelsOf(...parts).map(({ text }) => text)

function crowd(rows) {
  const columns = cloud(rows, 'xyzr')
  return { ...columns, name: Array.from(columns.x, (_, i) => `Row ${i}`) }
}

function expectApart(labels) {
  for (const [i, a] of labels.entries()) {
    const edge = Math.min(a.x, SIZE - a.x) - a.width / 2
    expect(Math.min(edge, Math.min(a.y, SIZE - a.y) - a.height / 2)).toBeGreaterThanOrEqual(0)
    const meets = (b) =>
      2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
    expect(labels.slice(0, i).filter(meets)).toEqual([])
  }
}

/** The pixels that pass a test, with y downward. */
function pixelsWhere({ bytes }, passes) {
  const found = []
  for (let i = 0; i < SIZE * SIZE; i++) {
    if (!passes(...bytes.subarray(4 * i, 4 * i + 4))) continue
    found.push([i % SIZE, SIZE - 1 - Math.floor(i / SIZE)])
  }
  return found
}
const isRed = (r, g, b, a) => r > 200 && g + b < 120 && a > 200

function useFakeClock() {
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
}

test.each([
  ['Hamburg', 'ltr', 1],
  ['Hamburg', 'ltr', 2],
  ['<b>&lt;</b>', 'ltr', 1],
  ['שלום 12 ab!', 'rtl', 1],
  ['東京 🗼', 'ltr', 1],
])('%s has the very pixels that a 2D canvas gives it (%s, ratio %d)', (name, direction, ratio) => {
  studio.renderer.setDrawingBufferSize(SIZE / ratio, SIZE / ratio, ratio)
  onTestFinished(() => studio.renderer.setDrawingBufferSize(SIZE, SIZE, 1))
  const field = add([row(name, -1.013, 0.007)], { color: 'black' }, { glyphs: false })
  const { bytes } = studio.shoot(camera)
  const [{ x, y, width, height, baseline, text }] = placedLabels(field, camera)
  expect(text).toBe(name)
  expect(x - width / 2).toBeCloseTo(((2 - 1.013) * SIZE) / 4 / ratio + 3, 1)

  const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true })
  const [left, top] = [x - width / 2, y - height / 2].map((at) => Math.round(at * ratio))
  context.setTransform(ratio, 0, 0, ratio, left, top + baseline * ratio)
  Object.assign(context, { font: '12px TestFont', direction, textAlign: 'left' })
  context.fillText(name, 0.17 * 12, 0)
  const expected = context.getImageData(0, 0, SIZE, SIZE).data
  let [inked, worst] = [0, 0]
  for (let i = 0; i < SIZE * SIZE; i++) {
    if (expected[4 * i + 3] < 128) continue
    const at = 4 * ((SIZE - 1 - Math.floor(i / SIZE)) * SIZE + (i % SIZE))
    // The text lies on its white outline.
    const onWhite = 255 - (expected[4 * i + 3] * (255 - expected[4 * i])) / 255
    worst = Math.max(worst, Math.abs(bytes[at] - onWhite), 255 - bytes[at + 3] - 64)
    inked++
  }
  expect(inked).toBeGreaterThan(20)
  expect(worst).toBeLessThan(40)
})

test('text is dark on a light outline, and the other way round on a dark background', () => {
  add([row('Hamburg', 0, 0)], { fontSize: 20 }, { glyphs: false })
  const isDark = (r, _g, _b, a) => r < 60 && a > 250
  const isLight = (r, _g, _b, a) => r > 230 && a > 250
  const clear = studio.shoot(camera)
  const text = pixelsWhere(clear, isDark)
  expect(text.length).toBeGreaterThan(100)
  expect(pixelsWhere(clear, isLight).length).toBeGreaterThan(text.length)
  studio.scene.background = new Color('black')
  const onBlack = studio.shoot(camera)
  expect(text.filter(([x, y]) => onBlack.pixel(x, SIZE - 1 - y)[0] < 150)).toEqual([])
})

test('the labels of two marks keep apart and inside the canvas, in a call each', () => {
  const data = crowd(400)
  const marks = [mark({ max: 10, color: 'red' }), mark({ from: 'r', max: 1000, color: 'red' })]
  const field = add(data, {}, { marks, glyphs: false })
  field.scale.setScalar(2.2)
  const shot = studio.shoot(camera)
  const labels = placedLabels(field, camera)
  expect(labels.filter(({ text }) => text.startsWith('Row'))).toHaveLength(10)
  expect(labels.length).toBeGreaterThan(15)
  expectApart(labels)
  const isIn = ([x, y], label) =>
    Math.abs(x - label.x) <= label.width / 2 && Math.abs(y - label.y) <= label.height / 2
  const red = pixelsWhere(shot, isRed)
  expect(red.filter((pixel) => !labels.some((label) => isIn(pixel, label)))).toEqual([])
  expect(labels.filter((label) => !red.some((pixel) => isIn(pixel, label)))).toEqual([])
  expect(studio.renderer.info.render.calls).toBeLessThanOrEqual(4)
})

test('hover wins over selection, and that over priority', () => {
  const data = [row('low', -1, 0, 0, 1), row('high', 0, 1, 0, 3), row('none', 0, -1, 0, null)]
  const labels = { priority: 'rank', max: 1 }
  const field = add(data, labels)
  expect(textsOf(field)).toEqual(['high'])
  update(field, data, labels, { selected: [0] })
  expect(textsOf(field)).toEqual(['low'])
  labelStages.set(field, { frames: [], hovered: 2 })
  expect(textsOf(field)).toEqual(['none'])
  labelStages.delete(field)
  update(field, data, { ...labels, max: 3 })
  expect(textsOf(field)).toEqual(['high', 'low', 'none'])
})

test('more labels appear on zooming in', () => {
  useFakeClock()
  const data = Array.from({ length: 8 }, (_, i) => row(`Row ${i}`, 0, (i - 3.5) / 36, 0, i))
  const field = add(data, { priority: 'rank', max: 99 }, { glyphSize: 0.01 })
  const near = flatCamera()
  const before = textsOf(field, near)
  expect(before.length).toBeLessThan(7)
  expect(before[0]).toBe('Row 7')
  Object.assign(near, { zoom: 16 }).updateProjectionMatrix()
  expect(textsOf(field, near)).toHaveLength(8)
})

test('a glyph has a label just when a ray to its middle meets it first', () => {
  const data = cloud(60, 'xyz', 3)
  data.name = Array.from(data.x, (_, i) => String(i))
  const field = add(data, { max: 99, fontSize: 4 }, { glyphSize: 0.3 })
  for (const from of [cameraAt(3, 2, 5), flatCamera()]) {
    const raycaster = new Raycaster()
    const seen = data.name.filter((_, i) => {
      const { x, y } = field.getGlyphPosition(i).project(from)
      raycaster.setFromCamera(new Vector2(x, y), from)
      return raycaster.intersectObject(field)[0]?.instanceId === i
    })
    const texts = textsOf(field, from)
    expect(seen.length).toBeLessThan(55)
    expect(seen).toEqual(expect.arrayContaining(texts))
    // A few that are seen may find no room.
    expect(texts.length).toBeGreaterThan(0.85 * seen.length)
  }
})

test('glyphs of another field hide labels, unless they are faint, filtered or clipped', () => {
  const space = new SpaceObject({ fit: 'none' })
  const field = new GlyphObject(optionsOf([row('back', 0, 0, -1)]))
  const front = { data: [row('front', 0, 0, 1)], mappings: XYZ, glyphSize: 1 }
  const other = new GlyphObject(front)
  studio.scene.add(space.add(field, other))
  expect(textsOf(field)).toEqual([])
  studio.renderer.localClippingEnabled = true
  for (const change of [
    { mappings: [...XYZ, { to: 'opacity', value: 0.2 }] },
    { filters: [rowFilter({ from: 'z', range: [5, 6] })] },
    { clippingPlanes: [new Plane(new Vector3(0, 0, -1), 0)] },
  ]) {
    other.update({ ...front, ...change })
    expect(textsOf(field)).toEqual(['back'])
    other.update(front)
    expect(textsOf(field)).toEqual([])
  }
})

test('labels do not flicker while the view turns or shakes, and catch up at rest', () => {
  useFakeClock()
  const field = add(crowd(300), { priority: 'r', max: 20 }, { shape: solidFamily('cube') })
  const from = cameraAt(0, 0, 5)
  const turnTo = (angle) => {
    from.position.set(5 * Math.sin(angle), 0, 5 * Math.cos(angle))
    from.lookAt(0, 0, 0)
    const labels = labelsOf(field, from)
    expectApart(labels)
    return labels.map(({ text }) => text)
  }
  const frames = Array.from({ length: 60 }, (_, n) => turnTo(n / 100 + (n % 2) / 80))
  const histories = [...new Set(frames.flat())].map((text) =>
    frames.map((texts) => +texts.includes(text)).join(''),
  )
  expect(histories.length).toBeGreaterThan(20)
  expect(histories.filter((history) => /10{1,30}1/.test(history))).toEqual([])
  expect(Math.min(...frames.map((texts) => texts.length))).toBeGreaterThan(12)

  const onFrame = vi.fn()
  field.subscribe('frame', onFrame)
  vi.advanceTimersByTime(1000)
  expect(onFrame).toHaveBeenCalledOnce()
  const rested = textsOf(field, from)
  expect(rested).toContain(textsOf(field, from.clone())[0])
  vi.advanceTimersByTime(1000)
  expect(onFrame).toHaveBeenCalledOnce()
})

test('labels follow filters, scales, time and transitions', () => {
  useFakeClock()
  const mappings = [...XYZ, { from: 'name', to: 'key' }]
  const data = timeSeries([
    [row('a', 0, -1), row('b', -1, 1)],
    [row('c', 1, -1), row('a', 0, 1)],
  ])
  const field = add(data, {}, { mappings })
  const heights = () =>
    Object.fromEntries(labelsOf(field).map(({ text, y }) => [text, Math.round(y)]))
  expect(heights()).toEqual({ a: 192, b: 64 })
  field.setTime(0.5)
  expect(heights()).toEqual({ a: 128, b: 64, c: 192 })
  field.setTime(1)
  expect(heights()).toEqual({ a: 64, c: 192 })
  update(field, data, {}, { mappings, filters: [rowFilter({ from: 'name', except: ['c'] })] })
  expect(heights()).toEqual({ a: 64 })

  update(field, [row('a', 0, -1)], {}, { mappings, transition: 1000 })
  expect(heights()).toEqual({ a: 64 })
  vi.advanceTimersByTime(500)
  const { a } = heights()
  expect(a).toBe(Math.round(128 - 64 * field.getGlyphPosition(0).y))
  expect(Math.abs(a - 128)).toBeLessThan(60)
})

test('a group has one label, at the mean of the rows that are drawn and in their colour', () => {
  const data = [
    row('a', -1, 1),
    row('a', 0, 1),
    row('a', 1, -0.5),
    row('b', 1, -1),
    row(null, 0, 0),
  ]
  const labels = { from: undefined, by: 'name' }
  const mappings = [...XYZ, { from: 'name', to: 'color', range: ['darkred', 'navy'] }]
  const field = add(data, labels, { mappings })
  const places = () =>
    labelsOf(field).map(({ text, x, y, color }) => [text, Math.round(x), Math.round(y), color])
  expect(places()).toEqual([
    ['a', 128, 96, '#8b0000'],
    ['b', 192, 192, '#000080'],
  ])
  update(field, data, labels, { mappings, filters: [rowFilter({ from: 'x', range: [-1, 0] })] })
  expect(places()).toEqual([['a', 96, 64, '#8b0000']])
})

test('in a headset both eyes have the label, which stays level while the head tilts', () => {
  const eyes = [-1, 1].map((side, k) => {
    const eye = cameraAt(0, 0, 5)
    eye
      .translateX(0.03 * side)
      .rotateZ(Math.PI / 2)
      .updateMatrixWorld()
    return Object.assign(eye, { viewport: new Vector4(128 * k, 0, 128, 128) })
  })
  studio.renderer.xr.isPresenting = true
  onTestFinished(() => {
    studio.renderer.xr.isPresenting = false
    studio.renderer.setViewport(0, 0, SIZE, SIZE)
  })
  add([row('mmmm', 0, 0)], { color: 'red' })
  const red = pixelsWhere(
    studio.shoot(new ArrayCamera(eyes)),
    (r, g, _, a) => r > g + 60 && a > 200,
  )
  for (const half of [0, 1]) {
    const own = red.filter(([x]) => x >> 7 === half)
    const [width, height] = [0, 1].map((k) => new Set(own.map((pixel) => pixel[k])).size)
    expect(height).toBeGreaterThan(30)
    expect(width).toBeLessThan(12)
  }
})

test('a long text is cut between whole letters, and a row without one has no label', () => {
  const family = '👩‍👩‍👧'
  const data = [row(family.repeat(99), 0, 1), row(' ', 0, 0), row(null, 1, 0), row('a\n b', 0, -1)]
  const [long, ...rest] = textsOf(add(data))
  expect(long.replaceAll(family, '')).toBe('…')
  expect(rest).toEqual(['a b'])
})

test('a field without rows draws nothing', () => {
  for (const labels of [{}, { by: 'name' }]) expect(textsOf(add([], labels))).toEqual([])
})

test('only the glyphs that a spacing leaves are drawn, and labelled', () => {
  const data = [-1, -0.9, -0.8, 1].map((y) => row(String(y), 0, y))
  const field = add(data, {}, { filters: [rowFilter({ spacing: 0.5 })] })
  const shot = studio.shoot(camera)
  const drawn = data.filter(({ y }) => shot.at(0, y)[3] > 0).map(({ name }) => name)
  expect(drawn).toHaveLength(2)
  expect(textsOf(field)).toEqual(drawn)
})

test.each([
  [{ from: undefined }, /no text to show. Give from/],
  [{ from: 'nmae' }, /Labels: from: .* Did you mean "name"/],
  [{ priority: 'name' }, /priority has text/],
  [{ max: 2.5 }, /max is 2.5. Pass a whole number/],
  [{ fontSize: '12px' }, /fontSize is "12px"/],
])('%j is refused', (labels, message) => {
  expect(() => add([row('a', 0, 0)], labels)).toThrow(message)
})
