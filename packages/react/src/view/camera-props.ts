import type { Ref } from 'react'
import { checkAmount, checkChoice, refusal } from '#core'
import type { GestureHints } from './cooperative-gestures.js'
import type { CameraHandle, TurntableOptions } from './moves/camera-handle.js'
import type { CameraPose } from './pose.js'

/** The props of `<GlyphView>` that concern its camera. */
export interface CameraProps {
  /**
   * `"2d"` shows the data as a flat chart, which fills the canvas, pans and zooms, and keeps its axes
   * at the edges. It brings an orthographic camera of its own, and ignores `viewFrom`.
   * @default "3d"
   */
  mode?: '2d' | '3d'
  /**
   * The side that the camera starts on, as a direction in the scene.
   * @default above and to the right, or straight ahead for flat data
   */
  viewFrom?: readonly [number, number, number]
  /**
   * The pose that the camera starts in, in place of the fitted one. It is read once, and holds until
   * the user moves or resets the camera, or `viewFrom` changes.
   * @default the pose that fits the data
   */
  defaultPose?: CameraPose
  /**
   * Gets the pose when a drag, a zoom, a key, a flight or the turntable has finished moving the
   * camera, or when new data shifts a moved camera. Gets `undefined` when the camera goes back to
   * fitting the data, as on a reset.
   */
  onPoseChange?: (pose: CameraPose | undefined) => void
  /**
   * Turns the picture about its up axis: `true`, or `{ duration }` with the milliseconds of one turn.
   * Once the user has taken over, it stays stopped until it is switched off and on again. It stands
   * still in a 2D view, off screen, and while the user prefers reduced motion.
   * @default false
   */
  turntable?: boolean | TurntableOptions
  /** Is called when the user, or the `stop` of `cameraRef`, stops the turntable. */
  onTurntableStop?: () => void
  /** Gets a handle that flies the camera to a pose or to a row. `ref` gets the canvas element. */
  cameraRef?: Ref<CameraHandle>
  /**
   * Whether the user can orbit, pan and zoom.
   * @default true
   */
  controls?: boolean
  /**
   * Leaves the wheel and one finger to scroll the page: the view zooms only with Ctrl or ⌘, and moves
   * only under two fingers. A brief hint says so. An object gives the hints in your own words.
   * @default false
   */
  cooperativeGestures?: boolean | GestureHints
}

/** Parts a view's props into those of the camera, and the rest. */
export function splitCameraProps<Props extends CameraProps>(props: Props) {
  const { viewFrom, defaultPose, onPoseChange, controls = true, ...others } = props
  const { mode, cooperativeGestures, turntable, onTurntableStop, cameraRef, ...rest } = others
  checkChoice("GlyphView's mode", mode ?? '3d', ['2d', '3d'])
  checkTurntable(turntable)
  const moves = { turntable, onTurntableStop, cameraRef }
  return [
    { viewFrom, defaultPose, onPoseChange, controls, mode, cooperativeGestures, ...moves },
    rest,
  ] as const
}

function checkTurntable(turntable: CameraProps['turntable']): void {
  if (!turntable || turntable === true) return
  if (typeof turntable !== 'object') {
    throw refusal("GlyphView's turntable", turntable, 'true, false or { duration }')
  }
  checkAmount("The turntable's duration", turntable.duration)
}
