import { Object3D, type Camera } from 'three'
import type { LabelsOptions, PackedLabels } from '#core'
import type { FrameState, MarkData, MarkHost, MarkView } from '../../draw/mark-view.js'
import { MaterialStubs } from '../../draw/material-stubs.js'
import { RenderProxy, type RenderCall } from '../../draw/render-proxy.js'
import { eyesOf } from '../../gpu/three-internals.js'
import type { Field } from './field.js'
import { paperOf } from './ink.js'
import type { IntersectorClass } from './occluder.js'
import { LabelPainter, type PlacedLabel } from './painter.js'
import { picturesOf, type Picture } from './picture.js'
import type { LabelsMark } from './source.js'
import { labelStages, unpaintedCameras, wholeProjections } from './stage.js'
import { Viewer } from './viewer.js'

/** After everything else in the scene. */
const RENDER_ORDER = 1e6

/** The labels of one scene. All its marks are laid out together, so that they keep clear of each other. */
interface SceneLabels {
  readonly views: Set<LabelsView>
  /** By the camera, or the first of a pair of eyes. `render` is the last that it was updated in. */
  readonly viewers: WeakMap<Camera, { viewer: Viewer; render?: number }>
}

const scenes = new WeakMap<Object3D, SceneLabels>()

const rootOf = (object: Object3D): Object3D => (object.parent ? rootOf(object.parent) : object)
const isVisible = ({ visible, parent }: Object3D): boolean =>
  visible && (!parent || isVisible(parent))

/** What a view of labels last drew for a camera, for an export to vectors. */
export interface DrawnLabels {
  readonly kind: 'labels'
  readonly labels: readonly PlacedLabel[]
}

/** The view of the labels mark. It has them laid out, and hands its own to a painter. */
export class LabelsView extends Object3D implements MarkView<LabelsOptions, PackedLabels> {
  readonly #field: Field
  readonly #Intersector: IntersectorClass
  readonly #proxy: RenderProxy
  readonly #painter = new LabelPainter()
  readonly #placed = new WeakMap<Camera, readonly PlacedLabel[]>()
  #data?: MarkData<LabelsOptions, PackedLabels>
  #mix = 0
  #headset: readonly Camera[] = []
  #scene?: SceneLabels
  #fontsLoaded = 0

  constructor(host: MarkHost, Intersector: IntersectorClass) {
    super()
    this.#field = host.owner as Field
    this.#Intersector = Intersector
    this.#proxy = new RenderProxy(host, true, (call) => this.#render(call))
    this.#proxy.renderOrder = RENDER_ORDER
    const stubs = new MaterialStubs()
    stubs.set([() => this.#painter.material])
    this.add(this.#proxy, stubs)
  }

  show(data: MarkData<LabelsOptions, PackedLabels>): void {
    this.#data = data
    this.#proxy.setBounds(data.box)
  }

  prepare(camera: Camera, { mix }: FrameState): void {
    this.#mix = mix
    this.#headset = eyesOf(camera)
    const root = rootOf(this)
    const scene = scenes.get(root) ?? { views: new Set(), viewers: new WeakMap() }
    scenes.set(root, scene)
    if (scene !== this.#scene) this.#scene?.views.delete(this)
    this.#scene = scene
    scene.views.add(this)
    globalThis.document?.fonts.addEventListener('loadingdone', this.#onFontsLoaded)
  }

  /** Labels are not picked, so they never stand between the pointer and a glyph. */
  pick(): undefined {
    return undefined
  }

  release(): void {
    globalThis.document?.fonts.removeEventListener('loadingdone', this.#onFontsLoaded)
    this.#scene?.views.delete(this)
    this.#painter.release()
    this.#proxy.idle.dispose()
    this.#proxy.geometry.dispose()
  }

  /** The labels that a camera last drew, the best first. */
  placedFor(camera: Camera): readonly PlacedLabel[] {
    return this.#placed.get(camera) ?? []
  }

  drawn(camera: Camera): DrawnLabels {
    return { kind: 'labels', labels: this.placedFor(camera) }
  }

  readonly #onFontsLoaded = () => {
    this.#fontsLoaded++
    this.#painter.clear()
    this.#field.emit('frame')
  }

  #render(call: RenderCall): void {
    const { renderer, camera, scene, replacement } = call
    // Text has no depth or normals to give to an effect.
    if (replacement || !this.#scene) return
    const marks = this.#marksOf(this.#scene, camera)
    const stages = marks.flatMap(({ field }) => labelStages.get(field) ?? [])
    const pictures = picturesOf(renderer, camera, this.#headset, stages)
    if (marks.length === 0 || !(pictures[0].width * pictures[0].height > 0)) return
    const { labels } = updatedViewer(this.#scene, call, marks, pictures)

    const eye = pictures.findIndex((picture) => picture.camera === camera)
    const own = labels.filter(({ source }) => source.mark.identity === this)
    const paper = labelStages.get(this.#field)?.paper ?? paperOf(renderer, scene)
    const inkOf = own.at(0)?.source.inksOn(paper)
    const placed = own.flatMap(({ box, rects, item, opacity }) =>
      inkOf && rects[eye] ? [{ ...box, ...inkOf(item), ...rects[eye], opacity }] : [],
    )
    this.#placed.set(camera, placed)
    if (!unpaintedCameras.has(camera)) this.#painter.draw(call, pictures[eye], placed)
  }

  /** The marks that a camera draws. The labels of groups come before those of rows. */
  #marksOf({ views }: SceneLabels, camera: Camera): LabelsMark[] {
    const root = rootOf(this)
    const marks = [...views].flatMap((view) => {
      if (rootOf(view) !== root) views.delete(view)
      const isDrawn = views.has(view) && isVisible(view) && view.#proxy.layers.test(camera.layers)
      if (!isDrawn || !view.#data) return []
      return {
        identity: view,
        field: view.#field,
        data: view.#data,
        mix: view.#mix,
        matrixWorld: view.matrixWorld,
        fontsLoaded: view.#fontsLoaded,
        Intersector: view.#Intersector,
      }
    })
    return marks.sort((a, b) => +!a.data.packed.groups - +!b.data.packed.groups)
  }
}

/** Lays a scene's labels out once in a frame, however many marks and eyes draw them. */
function updatedViewer(
  { viewers }: SceneLabels,
  { renderer, camera }: RenderCall,
  marks: readonly LabelsMark[],
  pictures: readonly Picture[],
): Viewer {
  const first = pictures[0].camera
  const entry = viewers.get(first) ?? { viewer: new Viewer() }
  viewers.set(first, entry)
  const render = renderer.info.render.frame
  if (entry.render === undefined || (camera === first && entry.render !== render)) {
    entry.viewer.update(marks, pictures, renderer, wholeProjections.has(camera))
    entry.render = render
  }
  return entry.viewer
}

/** The labels of a field that a camera last drew, as plain data. */
export function placedLabels(field: Object3D, camera: Camera): PlacedLabel[] {
  const labels: PlacedLabel[] = []
  field.traverseVisible((view) => {
    if (view instanceof LabelsView) labels.push(...view.placedFor(camera))
  })
  return labels
}
