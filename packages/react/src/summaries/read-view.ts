import type { RootState } from '@react-three/fiber'
import { Box3, Frustum, Matrix4, Plane, Vector3 } from 'three'
import {
  AXES,
  outputOf,
  toNumber,
  unproject,
  upright,
  type Box,
  type ChannelScale,
  type Layout,
} from '#core'
import type { FieldRegistry } from '../field/field-registry.js'
import { targetOf } from '../view/pivot.js'
import { clipBox } from './convex-box.js'
import { scalesOfAxes } from './shown-axes.js'

/** What a field's view asks of a summary. Boxes are in data units, and their open ends infinite. */
export interface View {
  /** The box round all that the camera sees. It is absent if that is none of the data. */
  readonly seen?: Box
  /** The box round what it sees at about the depth that it looks at. */
  readonly near?: Box
  /** What the subset box and other filters on the axes keep. */
  readonly limits: Box
  /** What a 2D view multiplies the size of glyphs by. */
  readonly glyphScale: number
}

type Scales = readonly (ChannelScale | undefined)[]

const boxFrom = (ends: readonly (readonly number[])[]): Box => ({
  min: ends.map((pair) => Math.min(...pair)),
  max: ends.map((pair) => Math.max(...pair)),
})

const OPEN = [-Infinity, Infinity]

/** The view before any field shows the summary. */
export function wholeView(axes: number): View {
  const all = boxFrom(Array.from({ length: axes }, () => OPEN))
  return { seen: all, near: all, limits: all, glyphScale: 1 }
}

/** Reads the view of a field that shows a summary of the rows within `whole`. */
export function readView(field: FieldRegistry, root: RootState, whole: Box): View {
  const { object } = field
  const { model, table } = object.state
  const scales = scalesOfAxes(model, table)
  const { camera } = root
  camera.updateMatrixWorld()
  object.updateWorldMatrix(true, false)
  const toCamera = new Matrix4()
    .multiplyMatrices(camera.matrixWorldInverse, object.matrixWorld)
    .multiply(uprightMatrix(model.layout))
  const projection = new Matrix4().multiplyMatrices(camera.projectionMatrix, toCamera)
  // The near and far planes are left out, since a view moves them to suit what is drawn.
  const sides = new Frustum().setFromProjectionMatrix(projection).planes.slice(0, 4)

  const box = boxOfRows(model.layout, scales, whole)
  const seen = clipBox(box, sides)
  const size = box.getSize(new Vector3())
  const isFlat =
    size.x * size.y * size.z === 0 || Reflect.get(root.controls ?? {}, 'enableRotate') === false
  const seesAll = cornersOf(box).every((at) => sides.every((side) => side.distanceToPoint(at) >= 0))
  const near = isFlat || seesAll ? seen : clipBox(box, [...sides, ...slabOf(root, box, toCamera)])
  const inData = (part: Box3) =>
    part.isEmpty() ? undefined : toData(part, box, model.layout, scales)
  return {
    seen: inData(seen),
    near: inData(near),
    limits: limitsOf(field, scales),
    glyphScale: object.space.hints.glyphScale ?? 1,
  }
}

/** Turns a point along the data's axes into one along the scene's. */
function uprightMatrix({ zUp }: Layout): Matrix4 {
  const [x, y, z] = [0, 1, 2].map(
    (k) => new Vector3(...upright(new Vector3().setComponent(k, 1).toArray(), zUp)),
  )
  return new Matrix4().makeBasis(x, y, z)
}

const indexOfAxis = (scale: ChannelScale) => AXES.findIndex((axis) => axis === scale.channel)

/** The layout's box, and any rows that a narrower `domain` draws beyond it. */
function boxOfRows(layout: Layout, scales: Scales, whole: Box): Box3 {
  const ends = layout.box.map((pair) => [...pair])
  scales.forEach((scale, k) => {
    const places = scale ? [whole.min[k], whole.max[k]].map((end) => outputOf(scale, end)) : []
    if (scale) ends[indexOfAxis(scale)].push(...places.filter(Number.isFinite))
  })
  const { min, max } = boxFrom(ends)
  return new Box3().setFromArray([...min, ...max])
}

const cornersOf = ({ min, max }: Box3) =>
  [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))),
  )

/**
 * Two planes, as far before and behind the point that the camera looks at as the view there is from
 * its middle to its nearer edge. Without them, a view into a volume would always hold its far side.
 */
function slabOf(root: RootState, box: Box3, toCamera: Matrix4): Plane[] {
  const { projectionMatrix, matrixWorldInverse } = root.camera
  const target = targetOf(root)?.clone().applyMatrix4(matrixWorldInverse)
  const depth = -(target ?? box.getCenter(new Vector3()).applyMatrix4(toCamera)).z
  const p = projectionMatrix.elements
  const isPerspective = p[11] !== 0
  const reach = (isPerspective ? depth : 1) / Math.max(p[0], p[5])
  if (!(reach > 0)) return []
  const fromCamera = toCamera.clone().invert()
  return [
    new Plane(new Vector3(0, 0, -1), reach - depth),
    new Plane(new Vector3(0, 0, 1), reach + depth),
  ].map((plane) => plane.applyMatrix4(fromCamera))
}

/** A side of a part counts as that of the whole box within this share of the box's length. */
const TOUCHING = 1e-9

/** Part of a box in data units. Where it reaches a side of the box, it is open. */
function toData(part: Box3, box: Box3, layout: Layout, scales: Scales): Box {
  const valuesAt = (corner: Vector3) =>
    unproject(layout, new Vector3(...upright(corner.toArray(), layout.zUp))).map(toNumber)
  const endsOf = (scale: ChannelScale | undefined) => {
    if (!scale) return OPEN
    const k = indexOfAxis(scale)
    const length = box.max.getComponent(k) - box.min.getComponent(k)
    const direction = Math.sign(valuesAt(box.max)[k] - valuesAt(box.min)[k])
    if (!direction) return OPEN
    return (['min', 'max'] as const).map((side, i) => {
      const gap = Math.abs(part[side].getComponent(k) - box[side].getComponent(k))
      return gap <= TOUCHING * length ? direction * OPEN[i] : valuesAt(part[side])[k]
    })
  }
  return boxFrom(scales.map(endsOf))
}

/** What the filters with a range on an axis keep. `<SubsetBox>` adds such filters. */
function limitsOf({ applied, object }: FieldRegistry, scales: Scales): Box {
  const { model, table } = object.state
  const names = table.extras.summary?.axes
  const ranges = scales.map((scale, k) =>
    (applied?.filters ?? []).flatMap(({ spec: { from, channel, range }, label }) => {
      const isStale =
        label !== undefined && scale && label !== model.layout.axes[indexOfAxis(scale)]?.label
      const applies = from === undefined ? scale && channel === scale.channel : from === names?.[k]
      if (!range || !applies || isStale) return []
      return [range.map((end, i) => (end === null || end === undefined ? OPEN[i] : toNumber(end)))]
    }),
  )
  return {
    min: ranges.map((all) => Math.max(-Infinity, ...all.map((range) => Math.min(...range)))),
    max: ranges.map((all) => Math.min(Infinity, ...all.map((range) => Math.max(...range)))),
  }
}
