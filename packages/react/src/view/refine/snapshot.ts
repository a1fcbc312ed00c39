import {
  Color,
  LOD,
  Vector4,
  type BufferAttribute,
  type Camera,
  type Material,
  type Mesh,
  type Object3D,
  type Scene,
  type WebGLRenderer,
} from 'three'
import { DepthShade, type GlyphObject } from '#three'

/** What a picture depends on, as lists of values to compare by identity. */
export interface Snapshot {
  /** The moment that each mark shows. */
  readonly moment: readonly unknown[]
  /** All else: the camera, the canvas, the fields' data and the other objects. */
  readonly rest: readonly unknown[]
}

export const isSameList = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((value, i) => Object.is(value, b[i]))

/** Takes a snapshot of a render that is about to happen. It cannot see what a shader's uniforms hold. */
export function takeSnapshot(
  renderer: WebGLRenderer,
  scene: Scene,
  camera: Camera,
  fields: readonly GlyphObject[],
): Snapshot {
  if (scene.matrixWorldAutoUpdate) scene.updateMatrixWorld()
  camera.updateWorldMatrix(true, false)
  const { width, height } = renderer.domElement
  const rest: unknown[] = [
    ...camera.matrixWorld.elements.map(rounded),
    ...camera.projectionMatrix.elements.map(rounded),
    camera.layers.mask,
    ...renderer.getViewport(new Vector4()),
    ...[width, height, renderer.toneMapping, renderer.toneMappingExposure],
    ...[renderer.getClearColor(new Color()).getHex(), renderer.getClearAlpha()],
    ...[scene.background, scene.environment, scene.fog, scene.overrideMaterial].map(comparable),
  ]
  const planes = [renderer, ...fields].flatMap(({ clippingPlanes }) => clippingPlanes)
  for (const { normal, constant } of planes) rest.push(...normal, constant)
  for (const { state } of fields) rest.push(state.settings, ...state.layers)
  addObject(rest, scene)
  const moment = fields.flatMap(({ state, time }) => [
    time,
    ...state.layers.map((layer) => state.mixOf(layer)),
  ])
  return { moment, rest }
}

/** Controls work the camera's place out again on each frame, which changes its last digits. */
const rounded = (value: number) => (Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(11)))

const comparable = (value: unknown) => (value instanceof Color ? value.getHex() : value)

function addObject(list: unknown[], object: Object3D): void {
  if (!object.visible) return
  list.push(
    object,
    object.layers.mask,
    object.renderOrder,
    ...object.matrixWorld.elements.map(rounded),
  )
  if (object instanceof DepthShade) list.push(object.settings)
  const { geometry, material } = object as Partial<Mesh>
  for (const attribute of Object.values(geometry?.attributes ?? {})) {
    list.push(attribute, (attribute as BufferAttribute).version)
  }
  // A light has a colour and an intensity of its own.
  for (const source of [object, material ?? []].flat() as (Object3D | Material)[]) {
    for (const name of ['uuid', 'color', 'emissive', 'opacity', 'intensity', 'map']) {
      list.push(comparable(Reflect.get(source, name)))
    }
  }
  // An LOD, and so a field's marks, changes its children during a render.
  if (!(object instanceof LOD)) for (const child of object.children) addObject(list, child)
}
