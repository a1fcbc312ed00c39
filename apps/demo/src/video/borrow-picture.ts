import type { RootState } from '@react-three/fiber'
import type { CameraPose, GlyphObject } from 'glyphfield'
import type { Vector3 } from 'three'

interface OrbitControls {
  readonly target: Vector3
  update(): void
}

/**
 * Takes a picture out of its own loop of frames and holds its size, until `giveBack` puts the camera
 * and the clock where they were. It moves fiber's camera directly, so the view does not count that as
 * a move by the user, and a camera that fitted the data still does so afterwards.
 */
export function borrowPicture({ get }: RootState, field: GlyphObject) {
  const { camera, gl, frameloop, size } = get()
  const controls = get().controls as unknown as OrbitControls
  const { time } = field
  /** The pose before the first `show`. Until then, time steps that load may still fit the camera. */
  let ownPose: CameraPose | undefined
  // Otherwise a resized window, or a status line that wraps, would change the video's shape.
  const { style } = gl.domElement.parentElement as HTMLElement
  const { width, height } = style
  Object.assign(style, { width: `${size.width}px`, height: `${size.height}px` })
  get().setFrameloop('never')

  const place = ({ position, target, zoom = camera.zoom }: CameraPose) => {
    camera.position.set(...position)
    controls.target.set(...target)
    camera.zoom = zoom
    camera.updateProjectionMatrix()
    controls.update()
  }
  return {
    /**
     * Draws the picture from a pose, or else from its own, which brings the axes into step. With
     * `summariesFollow`, summaries soon ask for what it shows.
     */
    show(pose: CameraPose | undefined, summariesFollow = false) {
      const [position, target] = [camera.position.toArray(), controls.target.toArray()]
      ownPose ??= { position, target, zoom: camera.zoom }
      place(pose ?? ownPose)
      get().advance(0, summariesFollow)
    },
    giveBack() {
      Object.assign(style, { width, height })
      get().setFrameloop(frameloop)
      if (field.time !== time) field.setTime(time)
      if (ownPose) place(ownPose)
      get().invalidate()
    },
  }
}
