import { Matrix4, OrthographicCamera } from 'three'
import {
  element,
  fractionsOf,
  hexOf,
  levelOf,
  MISSING_SHAPE,
  missingGeometry,
  opacityOf,
  type Figure,
  type Rect,
} from '#core'
import { frontFacesOf } from './glyph-mesh.js'
import { meshPicture } from './glyph-picture.js'
import { Lens } from './lens.js'

/** Draws a legend's glyph as paths, in a box that is `span` of the shape's own units wide. */
export function drawFigure(figure: Figure, box: Rect, span: number): string {
  const { family, shape, sides, basis } = figure
  const values = [shape].flat()
  const isMissing = values.includes(MISSING_SHAPE) && family.sizedBy !== 'tensor'
  const deformation = typeof shape === 'number' || isMissing ? undefined : family.deformation
  const mesh = isMissing
    ? missingGeometry()
    : (deformation?.mesh(0) ?? family.geometry(levelOf(values[0], family.levels), 0))
  const parameters = Array.from(
    { length: deformation?.parameters ?? 0 },
    (_, k) => values.at(k) ?? deformation?.rest ?? 0,
  )
  const toEye = new Matrix4()
  sides.forEach((side, column) =>
    basis.forEach(
      (axis, row) => (toEye.elements[4 * column + row] = axis[column] * (side || 1e-4)),
    ),
  )

  const { x, y, width, height } = box
  const [across, up] = [span / 2, (span * height) / width / 2]
  const lens = new Lens(new OrthographicCamera(-across, across, up, -up), width, height)
  const faces = frontFacesOf({ mesh, deformation, parameters, toEye, isLit: true }, lens, [])
  const picture = meshPicture(faces, [width / 2 - x, height / 2 - y])
  const color = fractionsOf(figure.color)
  return picture && element('g', { fill: hexOf(color), opacity: opacityOf(color[3]) }, picture)
}
