import type { RootState } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react'
import type { Object3D } from 'three'
import { formatValue, type Layout } from '#core'
import { isShown } from '#three'
import type { Theme } from '../dom/theme.js'
import type { Store } from '../hooks/store.js'
import { placeAt, projectToCanvas } from '../view/canvas-point.js'
import { eyesOf } from '../view/eyes.js'
import {
  dragCenter,
  dragRim,
  placeOf,
  radiusLimits,
  resized,
  rimOf,
  valueOn,
  type Ball,
  type FreeAxis,
} from './sphere-layout.js'
import { HANDLE, KEY_STEPS, useHandleDrag, VALUE_LABEL } from './use-handle-drag.js'

interface SphereHandlesProps {
  object: Object3D
  layout: Layout
  axes: readonly FreeAxis[]
  ball: Ball
  color: string
  theme: Theme
  /** Which of the canvas's pictures these handles lie over. */
  eye: number
  get: () => RootState
  /** Changes with each frame that is drawn. */
  frameCount: Store<number>
  onMove: (ball: Ball) => void
  onRelease: () => void
}

/** One number of a sphere, as the keyboard changes it. */
interface Slider {
  readonly name: string
  readonly value: number
  readonly fraction: number
  movedBy(steps: number): Ball
}

/** A handle at the centre, which holds a slider for each axis, and one on the rim for the radius. */
export function SphereHandles(props: SphereHandlesProps) {
  const { axes, ball } = props
  const centerSliders = axes.map(({ index, track }): Slider => {
    const value = ball.center[index]
    const fraction = track.fractionOf(value, 0)
    const movedBy = (steps: number) => {
      const next = valueOn(track, fraction + steps * track.keyStep)
      return { ...ball, center: ball.center.map((own, k) => (k === index ? next : own)) }
    }
    return { name: `Seeds, ${track.label}`, value, fraction, movedBy }
  })
  const radiusSlider: Slider = {
    name: 'Seeds, radius',
    value: ball.radius,
    fraction: Math.min(1, ball.radius / radiusLimits(axes)[1]),
    movedBy: (steps) => resized(axes, ball, ball.radius * 1.1 ** steps),
  }
  return (
    <div style={{ position: 'absolute', inset: 0, isolation: 'isolate' }}>
      <SphereHandle {...props} part="center" sliders={centerSliders} />
      <SphereHandle {...props} part="rim" sliders={[radiusSlider]} />
    </div>
  )
}

function SphereHandle(props: SphereHandlesProps & { part: 'center' | 'rim'; sliders: Slider[] }) {
  const { object, layout, axes, ball, color, theme, eye, get, onMove, onRelease } = props
  const { part, sliders, frameCount } = props
  const isCenter = part === 'center'
  const element = useRef<HTMLDivElement>(null)
  const [focused, setFocused] = useState<Slider['name']>()

  const pointNow = () => {
    const own = eyesOf(get()).at(eye)
    const place = placeOf(layout, axes, isCenter ? ball.center : rimOf(axes, ball))
    return own && isShown(object) ? projectToCanvas(own, object.localToWorld(place)) : undefined
  }
  useLayoutEffect(() => {
    const place = () => {
      const point = pointNow()
      if (element.current) placeAt(element.current, point)
      if (point) element.current?.style.setProperty('--shift', `${-100 * point.x}%`)
    }
    place()
    return frameCount.subscribe(place)
  })
  const dragEvents = useHandleDrag({
    get,
    eye,
    pointNow,
    start: ball,
    onDrag(start, ray) {
      const local = ray.clone().applyMatrix4(object.matrixWorld.clone().invert())
      onMove((isCenter ? dragCenter : dragRim)(layout, axes, start, local))
    },
    onRelease,
  })
  const onKeyDown = (event: KeyboardEvent, slider: Slider) => {
    const steps = KEY_STEPS[event.key]
    if (steps === undefined) return
    event.preventDefault()
    onMove(slider.movedBy(steps))
    onRelease()
  }

  const labelled = sliders.find(({ name }) => name === focused)
  return (
    <div
      ref={element}
      className="glyphfield-seeds-handle"
      style={{ ...HANDLE, cursor: isCenter ? 'move' : 'grab', zIndex: Number(isCenter) }}
      {...dragEvents}
    >
      <svg width={12} height={12} viewBox="-6 -6 12 12" overflow="visible" aria-hidden>
        <circle
          r={isCenter ? 7 : 4.5}
          strokeWidth={2}
          fill={isCenter ? color : theme.background}
          stroke={isCenter ? theme.background : color}
        />
      </svg>
      {eye === 0 &&
        sliders.map((slider) => (
          <div
            key={slider.name}
            role="slider"
            tabIndex={0}
            aria-label={slider.name}
            aria-valuenow={Math.round(100 * slider.fraction)}
            aria-valuetext={formatValue(slider.value, Infinity)}
            style={{ position: 'absolute', inset: 0, borderRadius: '50%' }}
            onFocus={({ target }) => target.matches(':focus-visible') && setFocused(slider.name)}
            onBlur={() => setFocused(undefined)}
            onKeyDown={(event) => onKeyDown(event, slider)}
          />
        ))}
      {labelled && (
        <div style={{ ...VALUE_LABEL, background: theme.foreground, color: theme.background }}>
          <bdi>{labelled.name}</bdi>: <bdi>{formatValue(labelled.value, Infinity)}</bdi>
        </div>
      )}
    </div>
  )
}
