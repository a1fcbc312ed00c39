import type { RootState } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react'
import type { Object3D } from 'three'
import { formatValue } from '#core'
import { isShown } from '#three'
import type { Theme } from '../dom/theme.js'
import type { Store } from '../hooks/store.js'
import { placeAt, projectToCanvas } from '../view/canvas-point.js'
import { eyesOf } from '../view/eyes.js'
import { dragFace, dragWhole, freeAxes, type Face } from './box-drag.js'
import { alongAxis, cornerOf, type BoxLayout } from './box-layout.js'
import { shiftFace, slide, type Interval } from './subset-bounds.js'
import { HANDLE, KEY_STEPS, rayThrough, useHandleDrag, VALUE_LABEL } from './use-handle-drag.js'

interface HandlesProps {
  box: BoxLayout
  object: Object3D
  color: string
  theme: Theme
  /** Which of the canvas's pictures these handles lie over. */
  eye: number
  get: () => RootState
  /** Changes with each frame that is drawn. */
  frameCount: Store<number>
  onMove: (intervals: readonly Interval[]) => void
  onRelease: () => void
}

/** The handles of a box: a slider on each face, and one at a corner that moves it whole. */
export function BoxHandles(props: HandlesProps) {
  const { box } = props
  const faces = box.tracks.flatMap((track, axis) =>
    track ? ([0, 1] as const).map((end) => ({ axis, end })) : [],
  )
  return (
    <div style={{ position: 'absolute', inset: 0, isolation: 'isolate' }}>
      {freeAxes(box).length > 0 && <Handle {...props} />}
      {faces.map((face) => (
        <Handle key={`${face.axis} ${face.end}`} face={face} {...props} />
      ))}
    </div>
  )
}

/** An axis within about 8° of the line of sight is too short on screen to drag along. */
const END_ON_COSINE = 0.99

function Handle(props: HandlesProps & { face?: Face }) {
  const { box, face, object, color, theme, eye, get, frameCount, onMove, onRelease } = props
  const element = useRef<HTMLDivElement>(null)
  const [hovered, setHovered] = useState(false)
  const [focused, setFocused] = useState(false)
  const fraction = face ? box.faces[face.axis][face.end] : 0

  const handlePointNow = () => {
    const point = face ? alongAxis(box, face.axis, fraction) : cornerOf(box)
    const own = eyesOf(get()).at(eye)
    return own && projectToCanvas(own, object.localToWorld(point))
  }
  useLayoutEffect(() => {
    const place = () => {
      if (!element.current) return
      const handlePoint = isShown(object) ? handlePointNow() : undefined
      placeAt(element.current, handlePoint)
      if (!handlePoint || !face) return
      // Near an edge of the canvas, the value's label shifts inwards.
      element.current.style.setProperty('--shift', `${-100 * handlePoint.x}%`)
      const [from, to] = [0, 1].map((end) => object.localToWorld(alongAxis(box, face.axis, end)))
      const endOn =
        Math.abs(rayThrough(get(), eye, handlePoint).direction.dot(to.sub(from).normalize())) >
        END_ON_COSINE
      element.current.style.pointerEvents = endOn ? 'none' : 'auto'
      element.current.style.opacity = endOn && !focused ? '0' : '1'
    }
    place()
    return frameCount.subscribe(place)
  })

  const dragEvents = useHandleDrag({
    get,
    eye,
    pointNow: handlePointNow,
    start: box,
    onDrag(start, ray) {
      const toWorld = object.matrixWorld
      onMove(face ? dragFace(start, face, ray, toWorld) : dragWhole(start, ray, toWorld))
    },
    onRelease,
  })

  const track = face && box.tracks[face.axis]
  const onKeyDown = (event: KeyboardEvent) => {
    const steps = KEY_STEPS[event.key]
    if (!face || !track || steps === undefined) return
    event.preventDefault()
    const [interval, by] = [box.intervals[face.axis], steps * track.keyStep]
    const moved = event.shiftKey
      ? slide(track, interval, by)
      : shiftFace(track, interval, face.end, by)
    onMove(box.intervals.map((own, k) => (k === face.axis ? moved : own)))
    onRelease()
  }
  const value = face && box.intervals[face.axis][face.end]
  const bound = `${face?.end ? 'upper' : 'lower'} bound`
  const name = track && `${track.label}, ${bound}`
  const valueText = value == null ? 'none' : formatValue(value, Infinity)
  // The corner is on top, and of two faces that meet, the one that can move away.
  const zIndex = face ? 1 + Number(face.end === Number(box.middle[face.axis] < 0.5)) : 3
  // An icon also lies above the invisible margins by which other handles can be grabbed.
  const iconStyle = { position: 'relative', zIndex } as const
  const slider = {
    role: 'slider',
    tabIndex: 0,
    'aria-label': name,
    'aria-valuenow': Math.round(100 * fraction),
    'aria-valuetext': valueText,
  }
  return (
    <div
      ref={element}
      className="glyphfield-subset-handle"
      {...(face && eye === 0 ? slider : { 'aria-hidden': true })}
      style={{ ...HANDLE, cursor: face ? 'grab' : 'move' }}
      {...dragEvents}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={(event) => setFocused(event.currentTarget.matches(':focus-visible'))}
      onBlur={() => setFocused(false)}
      onKeyDown={onKeyDown}
    >
      <svg
        style={iconStyle}
        width={12}
        height={12}
        viewBox="-6 -6 12 12"
        overflow="visible"
        strokeWidth={2}
        aria-hidden
      >
        {face ? (
          <path d="M-5-5H5V5H-5z" fill={theme.background} stroke={color} />
        ) : (
          <path d="M0-8L8 0 0 8-8 0z" fill={color} stroke={theme.background} />
        )}
      </svg>
      {track && (hovered || focused) && (
        <div style={{ ...VALUE_LABEL, background: theme.foreground, color: theme.background }}>
          <bdi>{track.label}</bdi>, {bound}: <bdi>{valueText}</bdi>
        </div>
      )}
    </div>
  )
}
