import { useThree } from '@react-three/fiber'
import { useEffect, useRef } from 'react'
import type { Vector3 } from 'three'
import { targetOf } from './pivot.js'

interface MoveListeners {
  /** The user is moving the camera. A click that moves nothing does not count, nor does a fit. */
  onMove(): void
  onMoveEnd(): void
}

/** Handlers for orbit controls, which tell the user's moves from all other changes of the camera. */
export function useUserMoves({ onMove, onMoveEnd }: MoveListeners) {
  const get = useThree((state) => state.get)
  const canvas = useThree((state) => state.gl.domElement)
  /** How things stood when the button or key that is now down was pressed. */
  const press = useRef<{ zoom: number; target?: Vector3; moved: boolean }>(undefined)

  // The controls report no move of under 0.001 units, which after a zoom can be many pixels.
  useEffect(() => {
    const redraw = () => press.current && get().invalidate()
    canvas.ownerDocument.addEventListener('pointermove', redraw, { passive: true })
    return () => canvas.ownerDocument.removeEventListener('pointermove', redraw)
  }, [canvas, get])

  const onStart = () => {
    press.current ??= { zoom: get().camera.zoom, target: targetOf(get())?.clone(), moved: false }
  }
  const onChange = () => {
    if (!press.current) return
    press.current.moved = true
    onMove()
  }
  const onEnd = () => {
    if (!press.current) return
    const { zoom, target } = press.current
    // Nor do they report it when a key sets an orthographic camera's zoom.
    if (get().camera.zoom !== zoom || (target && !targetOf(get())?.equals(target))) onChange()
    if (press.current.moved) onMoveEnd()
    press.current = undefined
  }
  return { onStart, onChange, onEnd }
}
