import type { GlyphObject } from 'glyphfield/three'
import { Raycaster, Vector2, type Camera } from 'three'
import { expect } from 'vitest'
import { commands } from 'vitest/browser'

// To add a program, copy this folder, vitest.config.js and the files that it names into a checkout
// of the release, and run the test there with VITE_RECORD_RELEASED=1. Then copy `drawings/` back.
const RECORDING = import.meta.env.VITE_RECORD_RELEASED === '1'

/** How far a colour component may be off, of 255. Rasterisers round light differently. */
const COLOR_TOLERANCE = 4
/** The share of drawn pixels that may differ. Rasterisers disagree on some along an edge. */
const MOST_DIFFERING = 0.02
/** How many pixels may have a colour that the other picture has nowhere within one pixel. */
const MOST_STRAY = 12

/** Compares a canvas, and facts read through the public API, with those of the release. */
export async function expectAsReleased(name: string, canvas: HTMLCanvasElement, facts: object) {
  const [png, json] = ['png', 'json'].map((ending) => `test/released/drawings/${name}.${ending}`)
  if (RECORDING) {
    await commands.writeFile(png, canvas.toDataURL().split(',')[1], 'base64')
    await commands.writeFile(json, JSON.stringify(facts, roundNumbers))
  }
  const recorded = JSON.parse(await commands.readFile(json), (_, value) =>
    typeof value === 'number' ? expect.closeTo(value, 4) : value,
  )
  expect.soft(facts).toEqual(recorded)

  const image = new Image()
  image.src = `data:image/png;base64,${await commands.readFile(png, 'base64')}`
  await image.decode()
  expect([canvas.width, canvas.height]).toEqual([image.width, image.height])
  const [now, then] = [pixelsOf(canvas), pixelsOf(image)]
  const drawn = countPixels(then, (x, y) => then.data[4 * (y * then.width + x) + 3] > 0)
  const differing = countUnmatched(now, then, 0)
  const stray = countUnmatched(now, then, 1) + countUnmatched(then, now, 1)
  expect(drawn, `drawn pixels in ${png}`).toBeGreaterThan(1000)
  expect.soft(differing / drawn, `share that differs from ${png}`).toBeLessThan(MOST_DIFFERING)
  expect.soft(stray, `pixels unlike any near them in ${png}`).toBeLessThanOrEqual(MOST_STRAY)
}

const roundNumbers = (_: string, value: unknown) =>
  typeof value === 'number' ? Number(value.toFixed(6)) : value

/** Premultiplied RGBA, so that the colour of a pixel that is almost clear counts for little. */
function pixelsOf(source: HTMLCanvasElement | HTMLImageElement) {
  const { width, height } = source
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!
  context.drawImage(source, 0, 0)
  const image = context.getImageData(0, 0, width, height)
  const { data } = image
  for (let i = 0; i < data.length; i += 4) {
    for (let k = 0; k < 3; k++) data[i + k] *= data[i + 3] / 255
  }
  return image
}

function countPixels({ width, height }: ImageData, test: (x: number, y: number) => boolean) {
  let count = 0
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (test(x, y)) count++
  return count
}

/** How many pixels of `a` lie outside the range of colours that `b` has within `reach` of them. */
function countUnmatched(a: ImageData, b: ImageData, reach: number) {
  const { width, height } = a
  return countPixels(a, (x, y) =>
    [0, 1, 2, 3].some((k) => {
      let [low, high] = [255, 0]
      for (let v = Math.max(0, y - reach); v <= Math.min(height - 1, y + reach); v++) {
        for (let u = Math.max(0, x - reach); u <= Math.min(width - 1, x + reach); u++) {
          low = Math.min(low, b.data[4 * (v * width + u) + k])
          high = Math.max(high, b.data[4 * (v * width + u) + k])
        }
      }
      const value = a.data[4 * (y * width + x) + k]
      return value < low - COLOR_TOLERANCE || value > high + COLOR_TOLERANCE
    }),
  )
}

/** What a field tells of itself: its report, its bounds, its first glyphs, and what rays hit. */
export function factsOf(field: GlyphObject<unknown>, camera: Camera) {
  const { problems, rows, drawn, filtered } = field.report
  const { min, max } = field.getBounds()
  return {
    report: { rows, drawn, filtered },
    problems: problems.map(({ code, count }) => `${code}: ${count}`).sort(),
    selected: [...field.selected],
    bounds: [min.toArray(), max.toArray()],
    positions: Array.from(
      { length: Math.min(field.table.length, 12) },
      (_, row) => field.getGlyphPosition(row)?.toArray() ?? null,
    ),
    picks: picksOf(field, camera),
  }
}

/** The row under each point of a grid over the canvas, as lines of text. A dot is a miss. */
function picksOf(field: GlyphObject<unknown>, camera: Camera) {
  const [columns, lines] = [28, 21]
  const raycaster = new Raycaster()
  const rowAt = (column: number, line: number) => {
    const point = new Vector2((2 * column + 1) / columns - 1, 1 - (2 * line + 1) / lines)
    raycaster.setFromCamera(point, camera)
    return String(raycaster.intersectObject(field)[0]?.instanceId ?? '.').padStart(2)
  }
  return Array.from({ length: lines }, (_, line) =>
    Array.from({ length: columns }, (_, column) => rowAt(column, line)).join(' '),
  )
}
