import { useFrame, useThree } from '@react-three/fiber'
import { useInsertionEffect, useLayoutEffect, useState } from 'react'
import { ContextSlot } from './context-slot.js'

/** A view's claim on a WebGL context, for as long as the view exists. */
export function useContextSlot(): ContextSlot {
  const [slot] = useState(() => new ContextSlot())
  // Unlike other effects, this one is not undone by strict mode or by hiding the view.
  useInsertionEffect(() => () => slot.close(), [slot])
  return slot
}

/** Tells a slot of its canvas's frames. */
export function ReportFrames({ slot }: { slot: ContextSlot }): null {
  const get = useThree((state) => state.get)
  useLayoutEffect(() => slot.connect(get), [slot, get])
  useFrame(() => slot.noteFrame())
  return null
}
