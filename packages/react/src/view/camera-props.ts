import type { CameraPose } from './pose.js'

/** The props of `<GlyphView>` that concern its camera. */
export interface CameraProps {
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
}

/** Parts a view's props into those of the camera, and the rest. */
export function splitCameraProps<Props extends CameraProps>(props: Props) {
  const { viewFrom, defaultPose, onPoseChange, controls = true, ...rest } = props
  return [{ viewFrom, defaultPose, onPoseChange, controls }, rest] as const
}
