import { useFrame, useThree } from '@react-three/fiber'
import { useEffect, useRef } from 'react'
import type { CameraMover } from './moves/camera-mover.js'
import { isFullDetail, strideFrom, strideUpTo, TARGET_FRAME_MS } from './strides.js'
import type { ViewSpaces } from './view-context.js'

/** A sample is never smaller than this, so a small field is always whole. */
const MIN_SAMPLE_SIZE = 20_000
const SLOW_FRAME_MS = 80
/** After this long without a move, the camera counts as still and all glyphs are drawn. */
const REST_MS = 250

/** The stride for the next frame, after one that took `elapsed` milliseconds at `stride`. */
export function nextStride(stride: number, elapsed: number): number {
  if (elapsed <= SLOW_FRAME_MS && elapsed >= TARGET_FRAME_MS / 2) return stride
  return strideFrom((stride * elapsed) / TARGET_FRAME_MS)
}

interface Controls {
  addEventListener(type: string, listener: () => void): void
  removeEventListener(type: string, listener: () => void): void
}

/** Draws an even sample of a large field while the camera is moving, if frames are slow. */
export function MotionSampling({ view, mover }: { view: ViewSpaces; mover: CameraMover }): null {
  const controls = useThree((state) => state.controls) as Controls | null
  const motion = useRef({
    pressed: false,
    moved: false,
    movedAt: -Infinity,
    frameAt: NaN,
    stride: 1,
  })

  useEffect(() => {
    const listeners = Object.entries<() => void>({
      start: () => (motion.current.pressed = true),
      // Fitting the camera also fires this, and must show the whole field at once.
      change: () => (motion.current.moved ||= motion.current.pressed),
      end: () => (motion.current.pressed = false),
    })
    for (const [type, listener] of listeners) controls?.addEventListener(type, listener)
    return () =>
      listeners.forEach(([type, listener]) => controls?.removeEventListener(type, listener))
  }, [controls])

  useFrame(({ invalidate }) => {
    const now = performance.now()
    const state = motion.current
    if (state.moved || mover.moving) state.movedAt = now
    state.moved = false
    const { fields } = view
    const maxStride =
      Math.max(0, ...fields.map((field) => field.state.display.count)) / MIN_SAMPLE_SIZE
    const moving = maxStride >= 2 && now - state.movedAt < REST_MS
    if (moving && !Number.isNaN(state.frameAt)) {
      state.stride = Math.min(nextStride(state.stride, now - state.frameAt), strideUpTo(maxStride))
    }
    state.frameAt = moving ? now : NaN
    for (const field of fields) {
      const allowed = strideUpTo(field.state.display.count / MIN_SAMPLE_SIZE)
      const stride = moving && !isFullDetail(field) ? Math.min(state.stride, allowed) : 1
      field.sampling = { stride, moving }
    }
    view.moving = moving
    // Frames run on until the camera rests, so the time between two is the time that one takes.
    if (moving) invalidate()
  })
  return null
}
