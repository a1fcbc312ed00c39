import { useThree, type RootState } from '@react-three/fiber'
import { useSyncExternalStore } from 'react'
import type { Camera } from 'three'
import { Store } from '../hooks/store.js'

/** One picture on a canvas: all of it, or in side-by-side stereo, half. */
export interface Eye {
  readonly camera: Camera
  /** Where the picture starts and how wide it is, as fractions of the canvas's width. */
  readonly left: number
  readonly width: number
}

type SplitScreen = (state: RootState) => readonly Eye[]

const splits = new WeakMap<object, Store<SplitScreen | null>>()

/** Holds the function that splits a canvas side by side, or `null` while it shows one picture. */
export function splitScreenOf(canvas: HTMLCanvasElement): Store<SplitScreen | null> {
  let split = splits.get(canvas)
  if (!split) splits.set(canvas, (split = new Store<SplitScreen | null>(null)))
  return split
}

/** The pictures of a canvas from left to right, with their cameras up to date. */
export function eyesOf(state: RootState): readonly Eye[] {
  const { camera, gl } = state
  camera.updateWorldMatrix(true, false)
  return splitScreenOf(gl.domElement).get()?.(state) ?? [{ camera, left: 0, width: 1 }]
}

/** How many pictures the canvas shows side by side. */
export function useEyeCount(): 1 | 2 {
  const split = splitScreenOf(useThree((state) => state.gl.domElement))
  return useSyncExternalStore(split.subscribe, split.get) ? 2 : 1
}
