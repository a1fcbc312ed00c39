import { Raycaster, Vector3 } from 'three'
import { numberColumn, tableOf } from '#core'
import { XYZ } from './studio.test-helper.js'

export const [RED, LIME, BLUE] = [0, 1, 2].map((k) =>
  [0, 1, 2, 3].map((i) => (i === k || i === 3 ? 255 : 0)),
)
export const NOTHING = [0, 0, 0, 0]

/** `count` numbers from −1 to 1. */
export const evenly = (count) => Array.from({ length: count }, (_, i) => (2 * i) / (count - 1) - 1)

/** A grid over some axes. Each of `columns` is a function of x, y and z, and may replace those. */
export function gridOf([xs, ys, zs = [0]], columns = {}) {
  const nodes = zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => [x, y, z])))
  const reads = { x: (x) => x, y: (_, y) => y, z: (_, __, z) => z, ...columns }
  const size = [xs.length, ys.length, zs.length]
  const strides = [1, size[0], size[0] * size[1]]
  return tableOf(
    Object.entries(reads).map(([name, read]) => [
      name,
      numberColumn(Float64Array.from(nodes, (node) => read(...node))),
    ]),
    { topology: { kind: 'grid', size, strides, position: ['x', 'y', 'z'] } },
  )
}

/** The options of a field with only these marks. `color` is the mapping of the column `v`. */
export const fieldOf = (data, marks, color, more = {}) => ({
  data,
  marks,
  fit: 'none',
  shading: 'none',
  glyphs: false,
  mappings: [...XYZ, color ? { from: 'v', to: 'color', ...color } : { value: 'red', to: 'color' }],
  ...more,
})

/** What a ray down the z axis meets first. */
export function hitAt(field, x, y) {
  return new Raycaster(new Vector3(x, y, 10), new Vector3(0, 0, -1)).intersectObject(field)[0]
}

/** The x or the y that the flat camera shows in the middle of a pixel. */
export const middleOf = (pixel, size) => ((pixel + 0.5) / size) * 4 - 2

/** The brightness, from 0 to 255, that the headlight gives a normal in the camera's frame. */
export function brightnessOf(...normal) {
  const facing = new Vector3(...normal).normalize().dot(new Vector3(-0.3, 0.5, 0.8124))
  return 255 * Math.min(1, 0.3 + 0.76 * (0.5 + 0.5 * facing) ** 2)
}
