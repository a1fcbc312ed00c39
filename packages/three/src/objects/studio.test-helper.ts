import { OrthographicCamera, PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { afterAll, afterEach, expect, vi } from 'vitest'
import { isThirdPartyNoise } from '../../../../test/third-party-noise.js'
import { GlyphObject } from './glyph-object.js'

/** Seeded numbers from 0 to 1. */
export function random(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

/** Columns of seeded numbers from −1 to 1. */
export function cloud(rows, names, seed = 1) {
  const next = random(seed)
  return Object.fromEntries(
    [...names].map((name) => [name, Float32Array.from({ length: rows }, () => 2 * next() - 1)]),
  )
}

/** A few glyphs that stand apart, among enough far off screen for the field to count as large. */
export function sparse(rows, visible = 256) {
  const data = cloud(rows, 'xyzabcdef')
  for (let i = visible; i < rows; i++) data.x[i] += 500
  return data
}

export const XYZ = [...'xyz'].map((axis) => ({ from: axis, to: axis }))

/** Shows −2…2 of x and y, from +z. */
export function flatCamera() {
  const camera = new OrthographicCamera(-2, 2, 2, -2, 0.1, 100)
  camera.position.z = 10
  camera.updateMatrixWorld()
  return camera
}

export function cameraAt(x, y, z, fov = 40) {
  const camera = new PerspectiveCamera(fov, 1, 0.1, 100)
  camera.position.set(x, y, z)
  camera.lookAt(0, 0, 0)
  camera.updateMatrixWorld()
  return camera
}

/** A real renderer for a file's tests. Each test starts with an empty scene, and must log nothing. */
export function openStudio(size = 128, parameters = {}) {
  // Sized by its canvas alone, a renderer has no record of its viewport, and must still work.
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size })
  const renderer = new WebGLRenderer({ canvas, alpha: true, ...parameters })
  const gl = renderer.getContext()
  const logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  const studio = {
    renderer,
    scene: new Scene(),
    /** Adds a field, by default in scene units and the legend's colours. */
    add(options) {
      const field = new GlyphObject({ fit: 'none', shading: 'none', glyphSize: 1, ...options })
      studio.scene.add(field)
      return field
    },
    shoot(camera = flatCamera()) {
      renderer.render(studio.scene, camera)
      const bytes = new Uint8Array(4 * size * size)
      gl.readPixels(0, 0, size, size, gl.RGBA, gl.UNSIGNED_BYTE, bytes)
      expect(gl.getError()).toBe(0)
      const pixel = (column, row) => [...bytes.subarray(4 * (row * size + column)).slice(0, 4)]
      // In the units of the flat camera.
      const at = (x, y) => pixel(...[x, y].map((place) => Math.floor(((place + 2) / 4) * size)))
      return { bytes, pixel, at, covered: bytes.filter((alpha, i) => i % 4 === 3 && alpha).length }
    },
    clear() {
      for (const child of studio.scene.children) child.dispose?.()
      studio.scene = new Scene()
    },
  }
  afterEach(() => {
    studio.clear()
    const lines = logs.flatMap((log) => log.mock.calls.map((parts) => parts.join(' ')))
    for (const log of logs) log.mockClear()
    expect(lines.filter((line) => !isThirdPartyNoise(line))).toEqual([])
  })
  afterAll(() => renderer.dispose())
  return studio
}

export function expectColor(found, expected, tolerance = 2) {
  const off = Math.max(...expected.map((byte, k) => Math.abs(byte - found[k])))
  expect(off, `${found} is not ${expected}`).toBeLessThanOrEqual(tolerance)
}

/** The ratio of two pictures' coverage, and their mean colour error where both are covered. */
export function compare(a, b) {
  let [sum, both] = [0, 0]
  for (let i = 0; i < a.bytes.length; i += 4) {
    if (!a.bytes[i + 3] || !b.bytes[i + 3]) continue
    both++
    for (let k = 0; k < 3; k++) sum += Math.abs(a.bytes[i + k] - b.bytes[i + k]) / 3
  }
  return { coverage: a.covered / b.covered, overlap: both / b.covered, error: sum / both }
}
