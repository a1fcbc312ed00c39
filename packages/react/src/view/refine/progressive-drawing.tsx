import { addAfterEffect, addEffect, useFrame, useThree } from '@react-three/fiber'
import { useLayoutEffect, useState, useSyncExternalStore } from 'react'
import type { ViewSpaces } from '../view-context.js'
import { isLiveFrame, setLiveFrame } from './live-frames.js'
import { ProgressNote } from './progress-note.js'
import { Refiner } from './refiner.js'

/** Before any other work of a frame. A priority below 0 leaves the rendering to fiber. */
const FIRST = Number.MIN_SAFE_INTEGER

/** Builds a view's large pictures over several frames, and says how far it has come. */
export function ProgressiveDrawing({ view, enabled }: { view: ViewSpaces; enabled: boolean }) {
  const get = useThree((state) => state.get)
  const [refiner] = useState(() => new Refiner(view, get))
  const progress = useSyncExternalStore(refiner.progress.subscribe, refiner.progress.get)

  useLayoutEffect(() => {
    const canvas = get().gl.domElement
    const removals = [
      // Not through React, so that it changes in the same task as the picture.
      refiner.progress.subscribe(() => {
        canvas.ariaBusy = refiner.progress.get() === undefined ? null : 'true'
      }),
      refiner.attach(),
      addEffect(() => setLiveFrame(true)),
      addAfterEffect(() => {
        setLiveFrame(false)
        refiner.endFrame()
      }),
    ]
    return () => removals.toReversed().forEach((remove) => remove())
  }, [refiner, get])
  useLayoutEffect(() => {
    if (refiner.enabled !== enabled) get().invalidate()
    refiner.enabled = enabled
  }, [refiner, get, enabled])
  useFrame(() => isLiveFrame() && refiner.startFrame(), FIRST)

  return progress === undefined ? null : <ProgressNote percent={progress} />
}
