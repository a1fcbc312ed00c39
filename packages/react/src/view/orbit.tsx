import { OrbitControls, OrthographicCamera } from '@react-three/drei'
import { useFrame, useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, useSyncExternalStore, type ComponentRef } from 'react'
import { MOUSE, TOUCH, Vector3 } from 'three'
import { sameValue } from '#core'
import { useLatest } from '../hooks/use-latest.js'
import type { CameraProps } from './camera-props.js'
import {
  contentOf,
  continues,
  difference,
  liesWithin,
  radiusOf,
  type ViewContent,
} from './content.js'
import { CooperativeGestures } from './cooperative-gestures.js'
import { isOrthographic } from './eye-cameras.js'
import { useEyeCount } from './eyes.js'
import { fitWithLabels } from './fit-labels.js'
import { fitPlot, planeOf, plotOf, setDefaultAspect, setGlyphScale } from './flat-view.js'
import { extendDepthRange, extentOf, setDepthRange, nearPlaneOf } from './framing.js'
import type { CameraMover } from './moves/camera-mover.js'
import type { CameraRig } from './moves/rig.js'
import { useAttachedMover } from './moves/use-camera-mover.js'
import { poseOf, type CameraPose } from './pose.js'
import { useUserMoves } from './use-user-moves.js'
import type { ViewSpaces } from './view-context.js'

interface OrbitProps extends CameraProps {
  view: ViewSpaces
  mover: CameraMover
  /** Whether the camera's position was given as a prop. It is then only turned towards the data. */
  userPlaced: boolean
}

const DEFAULT_VIEW_FROM = [0.5, 0.55, 1] as const

/**
 * Orbit controls that keep the camera fitted to the data. Once the user has moved it, only a large
 * change of the data, other than its growing, fits it again.
 */
export function Orbit(props: OrbitProps) {
  const { view, mover, viewFrom, defaultPose, onPoseChange, controls: enabled, mode = '3d' } = props
  const is2d = mode === '2d'
  const userPlaced = props.userPlaced && !is2d
  const get = useThree((state) => state.get)
  const size = useThree((state) => state.size)
  const current = useThree((state) => state.camera)
  const eyes = useEyeCount()
  const spaces = useSyncExternalStore(view.spaces.subscribe, view.spaces.get)
  const controls = useRef<ComponentRef<typeof OrbitControls>>(null)
  const lastFitted = useRef<ViewContent>(undefined)
  const fittedPose = useRef<CameraPose>(undefined)
  const isEmpty = useRef(true)
  /** Whether the view is changing the camera or the space itself, so that it must not react to that. */
  const adjusting = useRef(false)
  const userMoved = useRef(false)
  /** `defaultPose`, until the user moves. It is applied after each fit, which sets the view offset. */
  const pendingPose = useRef(defaultPose ?? undefined)

  const reportPose = useLatest(() => {
    if (controls.current) onPoseChange?.(poseOf(get().camera, controls.current.target))
  })
  const setMoved = (moved: boolean) => {
    userMoved.current = moved
    pendingPose.current = undefined
  }
  const returnToFit = useLatest(() => {
    const wasFitted = !mover.cancel() && !userMoved.current && !pendingPose.current
    setMoved(false)
    if (!wasFitted) onPoseChange?.(undefined)
  })

  const readContent = () => contentOf(view, get())
  const startDirection = ({ flat, layouts }: ViewContent) => {
    if (is2d) return planeOf(layouts.at(0)).direction
    return new Vector3(...(viewFrom ?? (flat ? [0, 0, 1] : DEFAULT_VIEW_FROM)))
  }

  /** Aims the camera at the content, and gives the content as that has left it. */
  const fit = (content: ViewContent, target: Vector3): ViewContent => {
    const { camera } = get()
    if (userPlaced) {
      content.box.getCenter(target)
      setDepthRange(camera, radiusOf(content.box), camera.position.distanceTo(target))
      return content
    }
    const turned = userMoved.current && !is2d
    const direction = turned ? camera.position.clone().sub(target) : startDirection(content)
    const plot = view.plot.get()
    if (plot) target.copy(fitPlot(camera, spaces[0], plot, readContent))
    else target.copy(fitWithLabels(camera, content, direction, eyes, view.axes.get()))
    return readContent()
  }

  const applyPose = (pose: CameraPose, content: ViewContent, target: Vector3) => {
    const { camera } = get()
    camera.position.set(...pose.position)
    target.set(...pose.target)
    if (is2d) {
      const distance = camera.position.distanceTo(target)
      camera.position.copy(target).addScaledVector(startDirection(content), distance)
    }
    camera.zoom = pose.zoom ?? camera.zoom
    const distance = camera.position.distanceTo(content.box.getCenter(new Vector3()))
    setDepthRange(camera, radiusOf(content.box), distance)
  }

  const follow = (always: boolean, orbit: NonNullable<typeof controls.current>) => {
    const { camera, invalidate } = get()
    const isChart = is2d && spaces.length === 1 && eyes === 1
    if (!isChart) for (const space of spaces) setDefaultAspect(space, undefined)
    const content = readContent()
    const plot = isChart ? plotOf(content, view.axes.get()) : undefined
    const isSamePlot = sameValue(plot, view.plot.get())
    if (!isSamePlot) view.plot.set(plot)
    isEmpty.current = content.box.isEmpty()
    if (isEmpty.current) return

    const last = lastFitted.current
    const change = last ? difference(last, content) : Infinity
    if (userMoved.current && last && continues(last, content)) {
      const before = camera.position.clone()
      extendDepthRange(camera, orbit.target, content.box)
      lastFitted.current = content
      if (!camera.position.equals(before)) reportPose()
      return
    }
    // Small changes, such as that of a glyph's size, must not make the camera zoom in and out. A
    // chart has no margin for new rows, so it follows them all, unless its axes would twitch through time.
    const holdsStep = isSamePlot && spaces.at(0)?.object.times.length !== 1
    const mayStay = !isChart || (holdsStep && last !== undefined && liesWithin(last, content))
    if (userMoved.current ? change < 0.5 : change < 0.15 && !always && mayStay) return
    for (const space of spaces) setGlyphScale(space, 1)
    lastFitted.current = fit(readContent(), orbit.target)
    orbit.update()
    orbit.saveState()
    const pose = poseOf(camera, orbit.target)
    // A camera that the user placed belongs in its first place, wherever it has been since.
    fittedPose.current = { ...((userPlaced && fittedPose.current) || pose), target: pose.target }
    if (pendingPose.current) {
      applyPose(pendingPose.current, lastFitted.current, orbit.target)
      orbit.update()
    }
    mover.followFit(!pendingPose.current && (userMoved.current || userPlaced))
    const { width, height } = extentOf(content.box, startDirection(content))
    view.pictureRatio.set(is2d || userPlaced ? undefined : width / height || undefined)
    invalidate()
    if (userMoved.current) reportPose()
  }

  const adjust = (work: () => void) => {
    const before = adjusting.current
    adjusting.current = true
    try {
      work()
    } finally {
      adjusting.current = before
    }
  }
  const refit = useLatest((always: boolean) => {
    const orbit = controls.current
    // A 2D view waits for its own camera. Stretching its space calls this again.
    if (!orbit || adjusting.current || (is2d && !isOrthographic(get().camera))) return
    adjust(() => follow(always, orbit))
  })

  // The rig of the first render is kept, so each of its functions must follow later renders.
  const [rig] = useState<CameraRig>({
    getState: get,
    getFields: () => view.fields,
    getFraming: useLatest(() => {
      return { camera: get().camera, content: readContent(), eyes, axes: view.axes.get() }
    }),
    getPose: () => poseOf(get().camera, controls.current?.target ?? new Vector3()),
    getFittedPose: () => fittedPose.current,
    hasContent: () => !isEmpty.current,
    is2d: () => view.mode.get() === '2d',
    place: useLatest((pose: CameraPose) => {
      const [orbit, content] = [controls.current, lastFitted.current]
      if (!orbit || !content) return
      applyPose(pose, content, orbit.target)
      adjust(() => orbit.update())
      get().invalidate()
    }),
    keepPose() {
      setMoved(true)
      reportPose()
    },
    startAt: (pose) => (pendingPose.current = pose),
    fit() {
      setMoved(false)
      refit(true)
    },
    reportFit: useLatest(() => onPoseChange?.(undefined)),
  })
  useAttachedMover(mover, rig, props)

  // As in any 2D chart, zooming in moves the glyphs apart and does not enlarge them.
  useFrame(({ camera }) => {
    const fittedZoom = fittedPose.current?.zoom ?? Infinity
    const scale = is2d && isOrthographic(camera) ? Math.min(1, fittedZoom / camera.zoom) : 1
    adjust(() => spaces.forEach((space) => setGlyphScale(space, scale)))
  })

  const wasClose = useRef(false)
  useFrame(({ camera }) => {
    if (!lastFitted.current || !controls.current || isOrthographic(camera)) return
    const radius = radiusOf(lastFitted.current.box)
    const near = nearPlaneOf(radius, camera.position.distanceTo(controls.current.target))
    const isClose = near < nearPlaneOf(radius)
    if ((isClose || wasClose.current) && near > 0) {
      camera.near = near
      camera.updateProjectionMatrix()
    }
    wasClose.current = isClose
  })

  useLayoutEffect(() => view.mode.set(mode), [view, mode])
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

  const side = is2d ? mode : viewFrom?.join()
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
    const refitSoon = () => queueMicrotask(() => refit(false))
    const unsubscribes = spaces.flatMap(({ object, contributions }) => [
      object.subscribe('change', () => refit(false)),
      contributions.version.subscribe(refitSoon),
    ])
    unsubscribes.push(view.axes.subscribe(refitSoon))
    return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
  }, [refit, view, spaces, size, eyes, side, current])

  // Even when disabled, the controls stop a finger on their element from scrolling the page.
  const [detachedElement] = useState(() => document.createElement('div'))
  const moveHandlers = useUserMoves({
    onMove() {
      if (adjusting.current) return
      setMoved(true)
      mover.stop()
    },
    onMoveEnd: reportPose,
  })
  const cooperative = props.cooperativeGestures || undefined
  const oneFinger = is2d ? TOUCH.PAN : TOUCH.ROTATE
  return (
    <>
      {is2d && <OrthographicCamera makeDefault />}
      <OrbitControls
        ref={controls}
        makeDefault
        enabled={enabled}
        domElement={enabled ? undefined : detachedElement}
        enableDamping={false}
        enableRotate={!is2d}
        zoomToCursor={is2d}
        mouseButtons={{
          LEFT: is2d ? MOUSE.PAN : MOUSE.ROTATE,
          MIDDLE: MOUSE.DOLLY,
          RIGHT: MOUSE.PAN,
        }}
        touches={{
          ONE: cooperative ? undefined : oneFinger,
          TWO: cooperative && !is2d ? TOUCH.DOLLY_ROTATE : TOUCH.DOLLY_PAN,
        }}
        {...moveHandlers}
      />
      {enabled && cooperative && (
        <CooperativeGestures hints={cooperative === true ? {} : cooperative} />
      )}
    </>
  )
}
