import type { RootState } from '@react-three/fiber'
import { useRef, type CSSProperties, type PointerEvent } from 'react'
import { Raycaster, type Ray } from 'three'
import { areaOf } from '../dom/view-area.js'
import { toDeviceCoordinates, type CanvasPoint } from '../view/canvas-point.js'
import { eyesOf } from '../view/eyes.js'

/** An element over the canvas, centred on its place and large enough for a finger. */
export const HANDLE: CSSProperties = {
  position: 'absolute',
  display: 'grid',
  placeContent: 'center',
  width: 28,
  height: 28,
  margin: -14,
  borderRadius: '50%',
  pointerEvents: 'auto',
  touchAction: 'none',
  userSelect: 'none',
}

/** The value above a handle. The handle sets `--shift`, which keeps it within the canvas. */
export const VALUE_LABEL: CSSProperties = {
  position: 'absolute',
  bottom: '100%',
  left: '50%',
  transform: 'translateX(var(--shift))',
  padding: '2px 6px',
  borderRadius: 4,
  zIndex: 4,
  font: '12px/1.3 system-ui, sans-serif',
  whiteSpace: 'nowrap',
  direction: 'ltr',
  pointerEvents: 'none',
}

/** How many steps each key moves a slider. */
export const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 5,
  PageDown: -5,
  End: Infinity,
  Home: -Infinity,
}

/** The ray through a point of the canvas, in one of its pictures. */
export function rayThrough(state: RootState, eye: number, point: CanvasPoint): Ray {
  const eyes = eyesOf(state)
  const own = eyes[eye] ?? eyes[0]
  const raycaster = new Raycaster()
  raycaster.setFromCamera(toDeviceCoordinates(own, point), own.camera)
  return raycaster.ray
}

interface HandleDrag<Start> {
  get: () => RootState
  /** Which of the canvas's pictures the handle lies over. */
  eye: number
  /** Where the handle is now, unless it is out of view. */
  pointNow: () => CanvasPoint | undefined
  /** What `onDrag` is given, as it was when the drag began. */
  start: Start
  /** The ray goes through where the handle's middle has been taken. */
  onDrag: (start: Start, ray: Ray) => void
  onRelease: () => void
}

/** The pointer events of a handle. */
export function useHandleDrag<Start>(options: HandleDrag<Start>) {
  const { get, eye, pointNow, start, onDrag, onRelease } = options
  const grabbed = useRef<{ start: Start; x: number; y: number }>(undefined)
  return {
    onPointerDown(event: PointerEvent) {
      const [at, handlePoint] = [areaOf(get()).pointOf(event), pointNow()]
      if (event.button !== 0 || !handlePoint) return
      event.currentTarget.setPointerCapture(event.pointerId)
      grabbed.current = { start, x: at.x - handlePoint.x, y: at.y - handlePoint.y }
    },
    onPointerMove(event: PointerEvent) {
      // Fiber would take the offsets within this element for offsets within the canvas.
      event.stopPropagation()
      const grab = grabbed.current
      if (!grab) return
      const at = areaOf(get()).pointOf(event)
      onDrag(grab.start, rayThrough(get(), eye, { x: at.x - grab.x, y: at.y - grab.y }))
    },
    onLostPointerCapture() {
      grabbed.current = undefined
      onRelease()
    },
  }
}
