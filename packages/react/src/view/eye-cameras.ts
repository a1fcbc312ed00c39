import { OrthographicCamera, PerspectiveCamera } from 'three'
import { eyePairs } from '#three'

export type ViewCamera = PerspectiveCamera | OrthographicCamera

export const isOrthographic = (camera: ViewCamera): camera is OrthographicCamera =>
  'isOrthographicCamera' in camera

interface StereoGeometry {
  /** The depth that both eyes show at the same place, which seems to lie in the screen. */
  readonly focus: number
  /** The distance between the eyes, as a fraction of `focus`. */
  readonly separation: number
  /** The fraction of the camera's width that each eye shows, about its middle. */
  readonly width: number
}

const WHOLE = { fullWidth: 1, fullHeight: 1, offsetX: 0, offsetY: 0, width: 1, height: 1 }

/** The cameras of the two eyes. They are kept, since three holds state for each camera it meets. */
export class EyeCameras {
  readonly #perspective = [new PerspectiveCamera(), new PerspectiveCamera()]
  readonly #orthographic = [new OrthographicCamera(), new OrthographicCamera()]

  /** The left and the right eye of a camera. Neither kind of pair has vertical parallax. */
  aim(camera: ViewCamera, { focus, separation, width }: StereoGeometry): ViewCamera[] {
    return [-1, 1].map((side, index) => {
      const eye = isOrthographic(camera)
        ? this.#orthographic[index].copy(camera, false)
        : this.#perspective[index].copy(camera, false)
      eye.matrixAutoUpdate = eye.matrixWorldAutoUpdate = true
      camera.matrixWorld.decompose(eye.position, eye.quaternion, eye.scale)
      eye.scale.setScalar(1)
      const slope = (side * separation) / 2
      let shift = 0
      if (isOrthographic(eye)) {
        // A step aside shows nothing new without perspective, so the eye goes round the focus.
        eye.translateZ(-focus).rotateY(Math.atan(slope)).translateZ(focus)
      } else {
        eye.translateX(slope * focus)
        shift = (-slope * camera.projectionMatrix.elements[0]) / 2
      }
      const view = camera.view?.enabled ? camera.view : WHOLE
      const offsetX = view.offsetX + view.width * (shift + (1 - width) / 2)
      eye.view = { ...view, enabled: true, offsetX, width: view.width * width }
      eye.updateProjectionMatrix()
      eye.updateMatrixWorld(true)
      eyePairs.set(eye, isOrthographic(eye) ? this.#orthographic : this.#perspective)
      return eye
    })
  }
}
