import { OrbitControls } from '@react-three/drei'
import { useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, useSyncExternalStore, type ComponentRef } from 'react'
import { Vector3 } from 'three'
import { useLatest } from '../field/use-latest.js'
import type { ViewSpaces } from './context.js'
import { useEyeCount } from './eyes.js'
import { frame, radiusOf, setDepthRange, subjectOf, type Subject } from './framing.js'
import { poseOf, type CameraPose } from './pose.js'

interface OrbitProps {
  view: ViewSpaces
  viewFrom?: readonly [number, number, number]
  defaultPose?: CameraPose
  onPoseChange?: (pose: CameraPose | undefined) => void
  /** Whether the user has placed the camera, which then only turns to the data. */
  placed: boolean
  enabled: boolean
}

const OBLIQUE = [0.5, 0.55, 1] as const

/** Keeps the data in view until the user takes over, and again when it becomes something else. */
export function Orbit({ view, viewFrom, defaultPose, onPoseChange, placed, enabled }: OrbitProps) {
  const get = useThree((state) => state.get)
  const size = useThree((state) => state.size)
  const current = useThree((state) => state.camera)
  const eyes = useEyeCount()
  const spaces = useSyncExternalStore(view.spaces.subscribe, view.spaces.get)
  const controls = useRef<ComponentRef<typeof OrbitControls>>(null)
  const shown = useRef<Subject>(undefined)
  const taken = useRef(false)
  /** Laid over each fit, which still makes room for the guides as they arrive. */
  const posed = useRef(defaultPose ?? undefined)

  const report = useLatest(() => {
    if (controls.current) onPoseChange?.(poseOf(get().camera, controls.current.target))
  })
  const release = useLatest(() => {
    const wasFitted = !taken.current && !posed.current
    taken.current = false
    posed.current = undefined
    if (!wasFitted) onPoseChange?.(undefined)
  })

  const refit = useLatest((always: boolean) => {
    const { camera, scene, invalidate } = get()
    const subject = subjectOf(spaces, scene)
    const last = shown.current
    if (subject.box.isEmpty() || !controls.current) return
    const change = last ? difference(last, subject) : Infinity
    // Small changes, as of a glyph's size, must not make the picture breathe.
    if (taken.current ? change < 0.5 : change < 0.15 && !always) return
    const { target } = controls.current
    if (placed) {
      subject.box.getCenter(target)
      setDepthRange(camera, radiusOf(subject.box), camera.position.distanceTo(target))
    } else {
      const start = new Vector3(...(viewFrom ?? (subject.flat ? [0, 0, 1] : OBLIQUE)))
      const direction = taken.current ? camera.position.clone().sub(target) : start
      target.copy(frame(camera, subject, direction, 1 / eyes))
    }
    controls.current.update()
    controls.current.saveState()
    if (posed.current) {
      camera.position.set(...posed.current.position)
      target.set(...posed.current.target)
      camera.zoom = posed.current.zoom ?? camera.zoom
      const away = camera.position.distanceTo(subject.box.getCenter(new Vector3()))
      setDepthRange(camera, radiusOf(subject.box), away)
      controls.current.update()
    }
    shown.current = subject
    invalidate()
    if (taken.current) report()
  })

  useLayoutEffect(() => {
    // A camera that the user placed has no fit to go back to, only its place.
    const orbit = controls.current
    if (placed || !orbit) return undefined
    const { reset } = orbit
    // The controls' own reset would move the camera without a report, and leave it taken.
    orbit.reset = view.reset = () => {
      release()
      refit(true)
    }
    return () => {
      orbit.reset = reset
      view.reset = undefined
    }
  }, [view, placed, refit, release, current])

  const side = viewFrom?.join()
  const lastSide = useRef(side)
  useLayoutEffect(() => {
    // A camera of the user's own arrives after the first, and is still to get the pose.
    if (taken.current || side !== lastSide.current) release()
    lastSide.current = side
  }, [side, current, release])
  useLayoutEffect(() => {
    shown.current = undefined
  }, [eyes])
  useLayoutEffect(() => {
    refit(true)
    const ends = spaces.flatMap(({ object, contributions }) => [
      object.subscribe('change', () => refit(false)),
      contributions.version.subscribe(() => queueMicrotask(() => refit(false))),
    ])
    return () => ends.forEach((end) => end())
  }, [refit, spaces, size, eyes, side, current])

  // Even when disabled, the controls stop a finger on their element from scrolling the page.
  const [nowhere] = useState(() => document.createElement('div'))
  // A click that moves nothing does not take the camera over.
  const held = useRef(false)
  const moved = useRef(false)
  const startZoom = useRef(1)
  const onStart = () => {
    held.current = true
    startZoom.current = current.zoom
  }
  const onChange = () => {
    if (!held.current) return
    taken.current = moved.current = true
    posed.current = undefined
  }
  const onEnd = () => {
    // The controls tell of no change when a key sets an orthographic camera's zoom.
    if (current.zoom !== startZoom.current) onChange()
    if (moved.current) report()
    held.current = moved.current = false
  }
  return (
    <OrbitControls
      ref={controls}
      makeDefault
      enabled={enabled}
      domElement={enabled ? undefined : nowhere}
      enableDamping={false}
      onStart={onStart}
      onChange={onChange}
      onEnd={onEnd}
    />
  )
}

/** How far two subjects differ, as a share of the smaller's size. */
function difference(a: Subject, b: Subject): number {
  const moved = Math.max(a.box.min.distanceTo(b.box.min), a.box.max.distanceTo(b.box.max))
  const reframed =
    a.margin !== b.margin || a.flat !== b.flat || a.covered.join() !== b.covered.join() ? 0.2 : 0
  return reframed + moved / Math.min(radiusOf(a.box), radiusOf(b.box))
}
