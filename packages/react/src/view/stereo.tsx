import { useFrame, useThree, type RootState } from '@react-three/fiber'
import { useEffect, useLayoutEffect, useState } from 'react'
import { Vector4 } from 'three'
import { checkAmount, checkChoice, toColor } from '#core'
import { useTheme } from '../dom/theme.js'
import { useLatest } from '../hooks/use-latest.js'
import { Anaglyph } from './anaglyph.js'
import { eyeAt, toDeviceCoordinates } from './canvas-point.js'
import { EyeCameras } from './eye-cameras.js'
import { eyesOf, splitScreenOf, type Eye } from './eyes.js'
import { pivotDepth } from './pivot.js'

const MODES = ['parallel', 'cross-eyed', 'anaglyph'] as const

/** The props of `<Stereo>`. */
export interface StereoProps {
  /**
   * `"parallel"` puts the left eye's picture on the left, and `"cross-eyed"` on the
   * right. `"anaglyph"` is for glasses with red over the left eye and cyan over the right.
   * @default "parallel"
   */
  mode?: 'parallel' | 'cross-eyed' | 'anaglyph'
  /**
   * The distance between the eyes, as a fraction of `focus`.
   * @default 0.05
   */
  separation?: number
  /**
   * The distance from the camera, in scene units, that seems to lie in the screen.
   * @default that of the controls' target, or else of the middle of the scene
   */
  focus?: number
}

/** Draws its canvas once for each eye, while it is mounted. Pointer events follow the pictures. */
export function Stereo({ mode = 'parallel', separation = 0.05, focus }: StereoProps): null {
  checkChoice('The stereo mode', mode, MODES)
  checkAmount('separation', separation)
  checkAmount('focus', focus)
  const get = useThree((state) => state.get)
  const [cameras] = useState(() => new EyeCameras())
  const [anaglyph] = useState(() => new Anaglyph())
  const { background } = useTheme()
  const sideBySide = mode !== 'anaglyph'

  const aim = useLatest((state: RootState): Eye[] => {
    const width = sideBySide ? 0.5 : 1
    const geometry = { focus: focus ?? pivotDepth(state), separation, width }
    const pair = cameras.aim(state.camera, geometry)
    if (mode === 'cross-eyed') pair.reverse()
    return pair.map((camera, index) => ({ camera, left: index * (1 - width), width }))
  })

  useLayoutEffect(() => {
    if (!sideBySide) return () => anaglyph.dispose()
    const split = splitScreenOf(get().gl.domElement)
    split.set(aim)
    return () => split.set(null)
  }, [sideBySide, get, aim, anaglyph])

  // This comes after the canvas has set a `compute` of its own, as it does for an `eventPrefix`.
  useEffect(() => {
    if (!sideBySide) return undefined
    const { events, setEvents } = get()
    const { compute } = events
    setEvents({
      compute(event, state, previous) {
        compute?.(event, state, previous)
        const point = { x: (1 + state.pointer.x) / 2, y: (1 - state.pointer.y) / 2 }
        const eye = eyeAt(eyesOf(state), point)
        state.raycaster.setFromCamera(toDeviceCoordinates(eye, point), eye.camera)
      },
    })
    return () => setEvents({ compute })
  }, [sideBySide, get])

  useLayoutEffect(() => {
    const { invalidate } = get()
    invalidate()
    return () => invalidate()
  }, [get, mode, separation, focus, background])

  useFrame((state) => {
    const { gl, scene, camera } = state
    camera.updateWorldMatrix(true, false)
    const eyes = aim(state)
    if (sideBySide) return renderSideBySide(state, eyes)
    const pair = eyes.map((eye) => eye.camera)
    anaglyph.render(gl, scene, pair, toColor(background))
  }, 1)
  return null
}

function renderSideBySide({ gl, scene }: RootState, eyes: readonly Eye[]): void {
  const [whole, scissor] = [gl.getViewport(new Vector4()), gl.getScissor(new Vector4())]
  const scissored = gl.getScissorTest()
  gl.setScissorTest(true)
  for (const { camera, left, width } of eyes) {
    const part = new Vector4(whole.x + left * whole.z, whole.y, width * whole.z, whole.w)
    gl.setViewport(part)
    gl.setScissor(part)
    gl.render(scene, camera)
  }
  gl.setViewport(whole)
  gl.setScissor(scissor)
  gl.setScissorTest(scissored)
}
