import { Raycaster, Vector2 } from 'three'
import { linesMark } from '../marks/lines/lines-mark.js'
import { flatCamera, XYZ } from './studio.test-helper.js'

export const SIZE = 128
/** Pixels in one unit of the flat camera. */
export const UNIT = SIZE / 4
export const XY = XYZ.slice(0, 2)
export const RED = [255, 0, 0, 255]
export const NOTHING = [0, 0, 0, 0]
export const ACROSS = { x: [-1, 1], y: [0, 0] }

export const optionsOf = (data, lines = {}, more = {}) => ({
  fit: 'none',
  data,
  mappings: XY,
  glyphs: false,
  marks: [linesMark({ width: 6, color: 'red', ...lines })],
  ...more,
})

export function pick(object, x, y, camera = flatCamera()) {
  const raycaster = new Raycaster()
  raycaster.setFromCamera(new Vector2(x / 2, y / 2), camera)
  return raycaster.intersectObject(object)[0]
}
