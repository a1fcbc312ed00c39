import {
  colorFor,
  contourValues,
  edgeMasksOf,
  inkOn,
  levelOn,
  Memo,
  meshOfFaces,
  nearestFrame,
  placesKey,
  placesOf,
  sameValue,
  smoothNormals,
  type ColorRamp,
  type Nodes,
  type PackedSurface,
  type SurfaceMesh,
  type SurfaceOptions,
} from '#core'
import type { MarkData } from '../../draw/mark-view.js'
import { keyframesPlacing, type Contours, type Drawing } from './drawing.js'
import { SurfaceView } from './surface-view.js'

/** Two keyframes, and the one that playback has just left. */
const MOST_NORMALS = 3

/** The view of the surface mark. A large mesh has flat faces until its normals are ready. */
export class FacesView extends SurfaceView<SurfaceOptions, PackedSurface> {
  readonly #memo = new Memo()
  /** By `placesKey`, the latest first. */
  #normals: { readonly key: unknown; readonly normals: Uint32Array }[] = []
  /** The key of the normals that were last started on. */
  #started: unknown

  protected drawingOf(
    data: MarkData<SurfaceOptions, PackedSurface>,
    mix: number,
  ): Drawing | undefined {
    const { packed, options, style } = data
    const { nodes, ramp } = nearestFrame(packed, mix)
    const isLit = style.shading !== 'none' && !options.wireframe
    if (!nodes || !isLit) this.job.cancel()
    if (!nodes) return undefined

    const memo = this.#memo
    const { joining } = nodes
    const mesh = memo.get(joining, 'mesh', null, () => meshOfFaces(joining))
    const { colors } = packed.display.to.buffers.palette
    const ownColor = packed.paint === 'ramp' ? undefined : colors[0]
    const contours = memo.get(this, 'contours', [ramp, options.contours, ownColor], () =>
      ramp ? contoursOf(ramp, options, ownColor) : undefined,
    )
    const edgeMasks = options.wireframe
      ? memo.get(joining, 'edges', null, () => edgeMasksOf(joining))
      : undefined
    const normals = isLit ? this.#normalsOf(mesh, nodes, packed) : []
    return { ...data, mesh, nodes, normals, contours, edgeMasks }
  }

  /** The normals that are at hand. It starts on the first that are not. */
  #normalsOf(mesh: SurfaceMesh, nodes: Nodes, packed: PackedSurface): Uint32Array[] {
    const found: Uint32Array[] = []
    let isWaiting = false
    for (const keyframe of keyframesPlacing(packed, nodes)) {
      const key = placesKey(mesh, nodes, keyframe)
      const find = () => this.#normals.find((kept) => sameValue(kept.key, key))
      const isUnderWay = this.job.isPending && sameValue(this.#started, key)
      if (!find() && !isWaiting && !isUnderWay) {
        this.#started = key
        const steps = smoothNormals(mesh.triangles, placesOf(mesh, nodes, keyframe))
        this.work(mesh.vertexCount, steps, (normals) => this.#normals.unshift({ key, normals }))
      }
      const kept = find()
      isWaiting ||= !kept
      if (!kept) continue
      found.push(kept.normals)
      this.#normals = [kept, ...this.#normals.filter((other) => other !== kept)]
    }
    this.#normals.splice(MOST_NORMALS)
    if (!isWaiting) this.job.cancel()
    return found
  }
}

/** `ownColor` is that of a surface that is not painted by the ramp. */
function contoursOf(
  ramp: ColorRamp,
  { contours }: SurfaceOptions,
  ownColor?: number,
): Contours | undefined {
  const lines = contourValues(ramp.scale, contours)
    .map((value) => ({ value, level: levelOn(ramp, value) }))
    .filter(({ level }) => Number.isFinite(Math.fround(level)))
    .sort((a, b) => a.level - b.level)
  if (lines.length === 0) return undefined
  return {
    levels: Float32Array.from(lines, ({ level }) => level),
    inks: Uint32Array.from(lines, ({ value }) => inkOn(ownColor ?? colorFor(ramp.scale, value))),
  }
}
