import { OrbitControls } from '@react-three/drei'
import { useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, useSyncExternalStore, type ComponentRef } from 'react'
import { Vector3 } from 'three'
import { useLatest } from '../hooks/use-latest.js'
import type { CameraProps } from './camera-props.js'
import { useEyeCount } from './eyes.js'
import { fitCamera, radiusOf, setDepthRange, contentOf, type ViewContent } from './framing.js'
import { poseOf } from './pose.js'
import type { ViewSpaces } from './view-context.js'

interface OrbitProps extends CameraProps {
  view: ViewSpaces

  /** Whether the camera's position was given as a prop. It is then only turned towards the data. */
  userPlaced: boolean
}

const DEFAULT_VIEW_FROM = [0.5, 0.55, 1] as const

/**
 * Orbit controls that keep the camera fitted to the data. Once the user has moved it, only a large
 * change of the data fits it again.
 */
export function Orbit({
  view,
  viewFrom,
  defaultPose,
  onPoseChange,
  userPlaced,
  controls: enabled,
}: OrbitProps) {
  const get = useThree((state) => state.get)
  const size = useThree((state) => state.size)
  const current = useThree((state) => state.camera)
  const eyes = useEyeCount()
  const spaces = useSyncExternalStore(view.spaces.subscribe, view.spaces.get)
  const controls = useRef<ComponentRef<typeof OrbitControls>>(null)
  const lastFitted = useRef<ViewContent>(undefined)
  const userMoved = useRef(false)
  /** `defaultPose`, until the user moves. It is applied after each fit, which sets the view offset. */
  const pendingPose = useRef(defaultPose ?? undefined)

  const reportPose = useLatest(() => {
    if (controls.current) onPoseChange?.(poseOf(get().camera, controls.current.target))
  })
  const returnToFit = useLatest(() => {
    const wasFitted = !userMoved.current && !pendingPose.current
    userMoved.current = false
    pendingPose.current = undefined
    if (!wasFitted) onPoseChange?.(undefined)
  })

  const refit = useLatest((always: boolean) => {
    const { camera, scene, invalidate } = get()
    const content = contentOf(spaces, scene)
    const last = lastFitted.current
    if (content.box.isEmpty() || !controls.current) return
    const change = last ? difference(last, content) : Infinity
    // Small changes, such as that of a glyph's size, must not make the camera zoom in and out.
    if (userMoved.current ? change < 0.5 : change < 0.15 && !always) return
    const { target } = controls.current
    if (userPlaced) {
      content.box.getCenter(target)
      setDepthRange(camera, radiusOf(content.box), camera.position.distanceTo(target))
    } else {
      const start = new Vector3(...(viewFrom ?? (content.flat ? [0, 0, 1] : DEFAULT_VIEW_FROM)))
      const direction = userMoved.current ? camera.position.clone().sub(target) : start
      target.copy(fitCamera(camera, content, direction, 1 / eyes))
    }
    controls.current.update()
    controls.current.saveState()
    if (pendingPose.current) {
      camera.position.set(...pendingPose.current.position)
      target.set(...pendingPose.current.target)
      camera.zoom = pendingPose.current.zoom ?? camera.zoom
      const distanceFor = camera.position.distanceTo(content.box.getCenter(new Vector3()))
      setDepthRange(camera, radiusOf(content.box), distanceFor)
      controls.current.update()
    }
    lastFitted.current = content
    invalidate()
    if (userMoved.current) reportPose()
  })

  useLayoutEffect(() => {
    // A camera that the user placed has no fit to go back to, only its place.
    const orbit = controls.current
    if (userPlaced || !orbit) return undefined
    const { reset } = orbit
    // The controls' own reset would neither report the pose nor return to fitting the data.
    orbit.reset = view.reset = () => {
      returnToFit()
      refit(true)
    }
    return () => {
      orbit.reset = reset
      view.reset = undefined
    }
  }, [view, userPlaced, refit, returnToFit, current])

  const side = viewFrom?.join()
  const lastSide = useRef(side)
  useLayoutEffect(() => {
    // A camera of the user's own replaces fiber's default one, and must still get `defaultPose`.
    if (userMoved.current || side !== lastSide.current) returnToFit()
    lastSide.current = side
  }, [side, current, returnToFit])
  useLayoutEffect(() => {
    lastFitted.current = undefined
  }, [eyes])
  useLayoutEffect(() => {
    refit(true)
    const unsubscribes = spaces.flatMap(({ object, contributions }) => [
      object.subscribe('change', () => refit(false)),
      contributions.version.subscribe(() => queueMicrotask(() => refit(false))),
    ])
    return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
  }, [refit, spaces, size, eyes, side, current])

  // Even when disabled, the controls stop a finger on their element from scrolling the page.
  const [detachedElement] = useState(() => document.createElement('div'))
  // A click that moves nothing does not count as moving the camera.
  const pressed = useRef(false)
  const movedInPress = useRef(false)
  const startZoom = useRef(1)
  const onStart = () => {
    pressed.current = true
    startZoom.current = current.zoom
  }
  const onChange = () => {
    if (!pressed.current) return
    userMoved.current = movedInPress.current = true
    pendingPose.current = undefined
  }
  const onEnd = () => {
    // The controls fire no change event when a key sets an orthographic camera's zoom.
    if (current.zoom !== startZoom.current) onChange()
    if (movedInPress.current) reportPose()
    pressed.current = movedInPress.current = false
  }
  return (
    <OrbitControls
      ref={controls}
      makeDefault
      enabled={enabled}
      domElement={enabled ? undefined : detachedElement}
      enableDamping={false}
      onStart={onStart}
      onChange={onChange}
      onEnd={onEnd}
    />
  )
}

/** How much the content of a view has changed, relative to the smaller of its two sizes. */
function difference(a: ViewContent, b: ViewContent): number {
  const shift = Math.max(a.box.min.distanceTo(b.box.min), a.box.max.distanceTo(b.box.max))
  const reframed =
    a.margin !== b.margin || a.flat !== b.flat || a.covered.join() !== b.covered.join() ? 0.2 : 0
  return reframed + shift / Math.min(radiusOf(a.box), radiusOf(b.box))
}
