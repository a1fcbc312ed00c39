import { checkChoice } from '#core'
import type { GestureHints } from './cooperative-gestures.js'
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
   * @default above right
   */
  viewFrom?: readonly [number, number, number]
  /**
   * The pose that the camera starts in, in place of the fitted one. It is read once, and holds until
   * the user moves or resets the camera, or `viewFrom` changes.
   */
  defaultPose?: CameraPose
  /**
   * Gets the pose when a move by pointer, wheel or key ends, or when new data shifts a moved camera.
   * Gets `undefined` when the camera goes back to fitting the data, as on a reset.
   */
  onPoseChange?: (pose: CameraPose | undefined) => void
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
  const { mode, cooperativeGestures, ...rest } = others
  checkChoice("GlyphView's mode", mode ?? '3d', ['2d', '3d'])
  return [
    { viewFrom, defaultPose, onPoseChange, controls, mode, cooperativeGestures },
    rest,
  ] as const
}
