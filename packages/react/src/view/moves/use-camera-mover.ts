import { useFrame, useThree } from '@react-three/fiber'
import {
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from 'react'
import { useLatest } from '../../hooks/use-latest.js'
import type { CameraProps } from '../camera-props.js'
import { CameraMover } from './camera-mover.js'
import type { CameraRig } from './rig.js'
import { watchMayAnimate, watchTakeOver } from './watch-page.js'

const TURN_DURATION = 30_000
/** Before the controls, and before all that follows the camera, such as the axes. */
const BEFORE_CONTROLS = -2

/** A view's mover. It lives outside the canvas, so `cameraRef` is set as soon as the view mounts. */
export function useCameraMover(props: CameraProps, canDraw: boolean): CameraMover {
  const { cameraRef, turntable, onTurntableStop } = props
  const [mover] = useState(() => new CameraMover())
  useImperativeHandle(cameraRef, () => mover.handle, [mover])
  // Unlike other effects, this one is not undone by strict mode or by hiding the view.
  useInsertionEffect(() => () => mover.close(), [mover])
  useEffect(() => {
    if (!canDraw) mover.close()
  }, [mover, canDraw])

  const options = turntable === true ? {} : turntable
  const duration = options ? (options.duration ?? TURN_DURATION) : undefined
  const onStop = useLatest(() => onTurntableStop?.())
  useLayoutEffect(() => {
    mover.setTurntable(duration === undefined ? undefined : { duration, onStop })
  }, [mover, duration, onStop])
  return mover
}

/** Lets a mover move the camera of the enclosing canvas in each frame, until the user takes over. */
export function useAttachedMover(mover: CameraMover, rig: CameraRig, props: CameraProps): void {
  const canvas = useThree((state) => state.gl.domElement)
  const [userMayMove, fingerScrolls] = [props.controls, Boolean(props.cooperativeGestures)]
  useEffect(() => watchMayAnimate(canvas, (may) => mover.setMayAnimate(may)), [canvas, mover])
  useEffect(() => {
    return userMayMove ? watchTakeOver(canvas, fingerScrolls, () => mover.stop()) : undefined
  }, [canvas, mover, userMayMove, fingerScrolls])
  useEffect(() => mover.attach(rig), [mover, rig])
  useFrame((_, seconds) => mover.advance(1000 * seconds), BEFORE_CONTROLS)
}
