import font from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline'
import { expect, vi } from 'vitest'
import { exportPng, exportSvg } from '../../index.js'

/** Pictures are drawn with this many pixels for each CSS pixel, and compared in blocks of 2 CSS pixels. */
const SCALE = 2
const BLOCK = 2 * SCALE

/** An image cannot use the page's fonts, so this stands in for having the tests' font installed. */
const FONT_FACE = `<style>@font-face{font-family:TestFont;font-weight:100 900;src:url(${font})}</style>`

async function withFont(blob: Blob) {
  if (blob.type === 'image/png') return blob
  return new Blob([(await blob.text()).replace('</svg>', `${FONT_FACE}</svg>`)], {
    type: blob.type,
  })
}

/** The bytes of a PNG or an SVG, as the browser draws it on white. */
export async function rasterOf(blob: Blob) {
  const image = new Image()
  image.src = URL.createObjectURL(await withFont(blob))
  await image.decode()
  URL.revokeObjectURL(image.src)
  const zoom = blob.type === 'image/png' ? 1 : SCALE
  const [width, height] = [image.naturalWidth * zoom, image.naturalHeight * zoom]
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  context.fillStyle = 'white'
  context.fillRect(0, 0, width, height)
  context.drawImage(image, 0, 0, width, height)
  return context.getImageData(0, 0, width, height)
}

function blocksOf({ data, width, height }: ImageData): number[][] {
  const columns = Math.ceil(width / BLOCK)
  const blocks = Array.from({ length: columns * Math.ceil(height / BLOCK) }, () => [0, 0, 0])
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [x, y] = [pixel % width, pixel / width].map((place) => Math.floor(place / BLOCK))
    for (let k = 0; k < 3; k++) blocks[y * columns + x][k] += data[4 * pixel + k] / BLOCK ** 2
  }
  return blocks
}

/**
 * How two pictures differ, over the blocks where either is not the background: the mean of each
 * block's largest difference in red, green or blue, and the share of blocks where that is over 48.
 */
export function differenceOf(first: ImageData, second: ImageData) {
  const [a, b] = [first, second].map(blocksOf)
  const gap = (p, q) => Math.max(...p.map((byte, k) => Math.abs(byte - q[k])))
  const gaps = a.flatMap((block, at) =>
    Math.max(gap(block, a[0]), gap(b[at], a[0])) > 8 ? [gap(block, b[at])] : [],
  )
  return {
    blocks: gaps.length,
    mean: gaps.reduce((sum, each) => sum + each, 0) / gaps.length,
    wrong: gaps.filter((each) => each > 48).length / gaps.length,
  }
}

/** Exports an SVG, and checks that it is well formed and stands alone. */
export async function svgOf(field, options = {}) {
  const onWarning = vi.fn()
  const blob = await exportSvg(field, { onWarning, ...options })
  const text = await blob.text()
  const { documentElement: root } = new DOMParser().parseFromString(text, 'image/svg+xml')
  const all = (selector) => [...root.querySelectorAll(selector)]
  expect(blob.type).toBe('image/svg+xml')
  expect(all('parsererror, script, foreignObject, style')).toEqual([])
  const values = all('*').flatMap(({ attributes }) => [...attributes])
  for (const { name, value } of values) {
    if (value.startsWith('data:image/png')) continue
    expect(value, name).not.toMatch(/NaN|Infinity|undefined/)
    const target = name === 'xlink:href' ? value : /^url\((.*)\)$/.exec(value)?.[1]
    if (target) expect(all(target), target).toHaveLength(1)
  }
  return { blob, all, warnings: onWarning.mock.calls.flat() }
}

/** Exports both ways, and holds the SVG to the limits that the manual states. */
export async function expectLikePng(field, options = {}) {
  const svg = await svgOf(field, options)
  const png = await exportPng(field, { ...options, scale: SCALE })
  const [drawn, wanted] = await Promise.all([svg.blob, png].map(rasterOf))
  expect([drawn.width, drawn.height]).toEqual([wanted.width, wanted.height])
  const { blocks, mean, wrong } = differenceOf(wanted, drawn)
  expect(blocks, 'blocks that are drawn').toBeGreaterThan(100)
  expect(mean, 'mean difference').toBeLessThanOrEqual(8)
  expect(wrong, 'share of wrong blocks').toBeLessThanOrEqual(0.02)
  return svg
}
