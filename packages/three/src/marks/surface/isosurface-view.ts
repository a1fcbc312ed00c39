import {
  isosurfaceMesh,
  Memo,
  nearestFrame,
  sameValue,
  valuesAt,
  type IsosurfaceOptions,
  type PackedIsosurface,
  type SurfaceMesh,
} from '#core'
import type { MarkData } from '../../draw/mark-view.js'
import type { Drawing } from './drawing.js'
import { SurfaceView } from './surface-view.js'

/** What a mesh is made from. */
interface Request {
  /** The cells and the value. Work for others is of no use. */
  readonly subject: unknown
  /** The values and places of the nodes, which time moves. */
  readonly moment: unknown
}

/** The view of the isosurface mark. It shows the last mesh until the next is ready. */
export class IsosurfaceView extends SurfaceView<IsosurfaceOptions, PackedIsosurface> {
  readonly #memo = new Memo()
  #last?: { readonly request: Request; readonly mesh: SurfaceMesh }
  #started?: Request

  protected drawingOf(
    data: MarkData<IsosurfaceOptions, PackedIsosurface>,
    mix: number,
  ): Drawing | undefined {
    const { packed, options } = data
    const { nodes } = nearestFrame(packed, mix)
    if (!nodes) {
      this.job.cancel()
      return (this.#last = undefined)
    }
    const values = valuesAt({ packed, mix })
    const request = { subject: [nodes.joining, options.value], moment: [values, nodes.axes] }
    // While time plays, each frame has a new moment. Dropping the work each time would finish none.
    const isUnderWay = this.job.isPending && sameValue(this.#started?.subject, request.subject)
    if (sameValue(this.#last?.request, request)) this.job.cancel()
    else if (!isUnderWay) {
      this.#started = request
      const steps = isosurfaceMesh(nodes, values, options.value, this.#memo)
      this.work(nodes.table.length, steps, (mesh) => (this.#last = { request, mesh }))
    }
    const mesh = this.#last?.mesh
    if (mesh?.joining !== nodes.joining) return undefined
    return { ...data, mesh, nodes, normals: mesh.normals ? [mesh.normals] : [] }
  }
}
