import type { RootState } from '@react-three/fiber'
import { Vector3, type Camera, type Object3D } from 'three'
import type { LineSegments2 } from 'three/examples/jsm/lines/LineSegments2.js'
import { element, extentOf, group, Outline, type Definitions } from '#core'
import type { Lens } from '#three'
import { windowOf } from '../../../dom/ancestors.js'
import { startsRightToLeft } from '../../../dom/right-to-left.js'
import { fontOf } from '../../../dom/text-width.js'
import { AxesBox } from '../../axes/axes-box.js'
import { haloOf } from '../axis-layers.js'
import { fontAttributesOf, textElement, type Paints } from './style.js'

/** The outline that stands in for the blurred halo of the page, in CSS pixels. */
const HALO_WIDTH = 2.5

/** Sorts what a scene draws besides its fields. */
export function sortOthers(scene: Object3D, others: readonly Object3D[]) {
  const boxes: AxesBox[] = []
  scene.traverse((object) => object instanceof AxesBox && boxes.push(object))
  const isWall = ({ parent }: Object3D) => boxes.some(({ walls }) => walls === parent)
  const isMask = ({ matrixWorld }: Object3D) => boxes.some((box) => box.plotToWorld === matrixWorld)
  return {
    walls: others.filter(isWall) as LineSegments2[],
    /** What keeps a 2D view inside its plot. */
    mask: others.find(isMask),
    foreign: others.filter((object) => !isWall(object) && !isMask(object)),
  }
}

/** The grid or the outline of one wall, as a path. A wall on the near side has none. */
export function drawWall(
  wall: LineSegments2,
  state: RootState,
  camera: Camera,
  lens: Lens,
): string {
  const { geometry, material } = wall
  const toEye = lens.toEyeFrom(wall)
  // This is when a wall decides whether it has any lines for a camera.
  Reflect.apply(wall.onBeforeRender, wall, [state.gl, state.scene, camera])
  const { instanceStart, instanceEnd } = geometry.attributes
  const outline = new Outline()
  for (let line = 0; line < geometry.instanceCount; line++) {
    const [from, to] = [instanceStart, instanceEnd].map((ends) => [
      ...new Vector3().fromBufferAttribute(ends, line).applyMatrix4(toEye),
      1,
    ])
    const ends = lens.projectSegment(from, to, lens.sides)
    if (ends) outline.addSegment(ends[0], ends[1])
  }
  const d = outline.lineData(0)
  const stroke = {
    stroke: `#${material.color.getHexString()}`,
    'stroke-opacity': material.opacity,
    'stroke-width': material.linewidth,
  }
  return d && element('path', { d, fill: 'none', ...stroke })
}

/** The rectangle that a 2D view's mask leaves open. */
export function plotOf(mask: Object3D, lens: Lens): string {
  const toEye = lens.toEyeFrom(mask)
  const corners = [-1, 1].map((end) =>
    lens.project([...new Vector3(end, end, 0).applyMatrix4(toEye), 1]),
  )
  const { left, top, right, bottom } = extentOf(corners)
  return element('rect', { x: left, y: top, width: right - left, height: bottom - top })
}

/** Copies the ticks and titles of one `<Axes>` from the page, with their styles as attributes. */
export function drawAxisLayer(
  layer: SVGSVGElement,
  paints: Paints,
  definitions: Definitions,
): string {
  const styleOf = (part: Element) => windowOf(part).getComputedStyle(part)
  if (styleOf(layer).display === 'none') return ''
  const haloColor = haloOf(layer)
  const halo = haloColor ? { paint: paints.of('stroke', haloColor), width: HALO_WIDTH } : undefined

  const ticks = [...layer.querySelectorAll('path')].map((path) => {
    const [{ stroke, strokeOpacity }, d] = [styleOf(path), path.getAttribute('d')]
    return d
      ? element('path', { d, fill: 'none', ...paints.of('stroke', stroke, +strokeOpacity) })
      : ''
  })
  const textOf = (node: SVGTextElement) => {
    const [style, text] = [styleOf(node), node.textContent ?? '']
    const paint = paints.of('fill', style.fill, +style.fillOpacity)
    if (!paint || style.display === 'none') return ''
    paints.context.font = fontOf(style)
    const { fontBoundingBoxAscent: up, fontBoundingBoxDescent: down } =
      paints.context.measureText(text)
    const place = {
      x: Number(node.getAttribute('x')),
      // Editors do not all know `dominant-baseline`.
      y: Number(node.getAttribute('y')) + (up - down) / 2,
      transform: node.getAttribute('transform') ?? undefined,
      'text-anchor': style.textAnchor,
      direction: startsRightToLeft(text) ? 'rtl' : undefined,
    }
    return textElement(text, { ...place, ...fontAttributesOf(style), ...paint }, halo)
  }
  const texts = [...layer.querySelectorAll('text')]
  const axes = [...new Set(texts.map(({ dataset }) => dataset.axis))].map((axis) => {
    const own = texts.filter(({ dataset }) => dataset.axis === axis)
    return group({ id: definitions.nameGroup(`${axis}-axis`) }, own.map(textOf))
  })
  return group({ id: definitions.nameGroup('axes') }, [...ticks, ...axes])
}
