import type { RootState } from '@react-three/fiber'
import {
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
} from 'react'
import { Raycaster, type Object3D } from 'three'
import { formatValue } from '#core'
import { isShown } from '#three'
import type { Theme } from '../dom/theme.js'
import type { Store } from '../field/store.js'
import { eyesOf, pin, project, spotOf, toDevice } from '../view/eyes.js'
import { dragFace, dragWhole, freeAxes, type Face } from './box-drag.js'
import { alongAxis, cornerOf, type BoxShape } from './box-shape.js'
import { shiftFace, slide, type Span } from './subset-bounds.js'

interface HandlesProps {
  box: BoxShape
  field: Object3D
  color: string
  theme: Theme
  /** Which of the canvas's pictures these handles lie over. */
  eye: number
  get: () => RootState
  /** Changes with each frame that is drawn. */
  frames: Store<number>
  onMove: (spans: readonly Span[]) => void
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

const HANDLE: CSSProperties = {
  position: 'absolute',
  display: 'grid',
  placeContent: 'center',
  width: 28,
  height: 28,
  margin: -14,
  borderRadius: '50%',
  pointerEvents: 'auto',
  touchAction: 'none',
  userSelect: 'none',
}
const READING: CSSProperties = {
  position: 'absolute',
  bottom: '100%',
  left: '50%',
  transform: 'translateX(var(--shift))',
  padding: '2px 6px',
  borderRadius: 4,
  zIndex: 4,

  font: '12px/1.3 system-ui, sans-serif',
  whiteSpace: 'nowrap',
  pointerEvents: 'none',
}
const KEY_STRIDES: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 5,
  PageDown: -5,
  End: Infinity,
  Home: -Infinity,
}
/** An axis within about 8° of the line of sight is too short on screen to drag along. */
const END_ON = 0.99

function Handle(props: HandlesProps & { face?: Face }) {
  const { box, face, field, color, theme, eye, get, frames, onMove, onRelease } = props
  const element = useRef<HTMLDivElement>(null)
  const grip = useRef<{ box: BoxShape; x: number; y: number }>(undefined)
  const [hovered, setHovered] = useState(false)
  const [focused, setFocused] = useState(false)
  const share = face ? box.faces[face.axis][face.end] : 0

  const rayAt = (spot: { x: number; y: number }) => {
    const eyes = eyesOf(get())
    const own = eyes[eye] ?? eyes[0]
    const raycaster = new Raycaster()
    raycaster.setFromCamera(toDevice(own, spot), own.camera)
    return raycaster.ray
  }
  const spotNow = () => {
    const point = face ? alongAxis(box, face.axis, share) : cornerOf(box)
    const own = eyesOf(get()).at(eye)
    return own && project(own, field.localToWorld(point))
  }
  useLayoutEffect(() => {
    const place = () => {
      if (!element.current) return
      const spot = isShown(field) ? spotNow() : undefined
      pin(element.current, spot)
      if (!spot || !face) return
      // Near an edge of the canvas, the reading hangs inwards.
      element.current.style.setProperty('--shift', `${-100 * spot.x}%`)
      const [from, to] = [0, 1].map((end) => field.localToWorld(alongAxis(box, face.axis, end)))
      const endOn = Math.abs(rayAt(spot).direction.dot(to.sub(from).normalize())) > END_ON
      element.current.style.pointerEvents = endOn ? 'none' : 'auto'
      element.current.style.opacity = endOn && !focused ? '0' : '1'
    }
    place()
    return frames.subscribe(place)
  })

  const grab = (event: PointerEvent) => {
    const [at, spot] = [spotOf(get().gl.domElement, event), spotNow()]
    if (event.button !== 0 || !spot) return
    event.currentTarget.setPointerCapture(event.pointerId)
    grip.current = { box, x: at.x - spot.x, y: at.y - spot.y }
  }
  const drag = (event: PointerEvent) => {
    // Fiber would take the offsets within this element for offsets within the canvas.
    event.stopPropagation()
    const held = grip.current
    if (!held) return
    const at = spotOf(get().gl.domElement, event)
    const ray = rayAt({ x: at.x - held.x, y: at.y - held.y })
    const toWorld = field.matrixWorld
    onMove(face ? dragFace(held.box, face, ray, toWorld) : dragWhole(held.box, ray, toWorld))
  }
  const release = () => {
    grip.current = undefined
    onRelease()
  }

  const track = face && box.tracks[face.axis]
  const press = (event: KeyboardEvent) => {
    const strides = KEY_STRIDES[event.key]
    if (!face || !track || strides === undefined) return
    event.preventDefault()
    const [span, by] = [box.spans[face.axis], strides * track.stride]
    const moved = event.shiftKey ? slide(track, span, by) : shiftFace(track, span, face.end, by)
    onMove(box.spans.map((own, k) => (k === face.axis ? moved : own)))
    onRelease()
  }
  const value = face && box.spans[face.axis][face.end]
  const name = track && `${track.label}, ${face.end ? 'upper' : 'lower'} bound`
  const reading = value == null ? 'none' : formatValue(value)
  // The corner is on top, and of two faces that meet, the one that can move away.
  const zIndex = face ? 1 + Number(face.end === Number(box.middle[face.axis] < 0.5)) : 3
  // A mark also lies above the margins by which its neighbours can be grabbed.
  const mark = { position: 'relative', zIndex } as const
  const slider = {
    role: 'slider',
    tabIndex: 0,
    'aria-label': name,
    'aria-valuenow': Math.round(100 * share),
    'aria-valuetext': reading,
  }
  return (
    <div
      ref={element}
      className="glyphfield-subset-handle"
      {...(face && eye === 0 ? slider : { 'aria-hidden': true })}
      style={{ ...HANDLE, cursor: face ? 'grab' : 'move' }}
      onPointerDown={grab}
      onPointerMove={drag}
      onLostPointerCapture={release}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={(event) => setFocused(event.currentTarget.matches(':focus-visible'))}
      onBlur={() => setFocused(false)}
      onKeyDown={press}
    >
      <svg
        style={mark}
        width={12}
        height={12}
        viewBox="-6 -6 12 12"
        overflow="visible"
        strokeWidth={2}
        aria-hidden
      >
        {face ? (
          <path d="M-5-5H5V5H-5z" fill={theme.paper} stroke={color} />
        ) : (
          <path d="M0-8L8 0 0 8-8 0z" fill={color} stroke={theme.paper} />
        )}
      </svg>
      {name && (hovered || focused) && (
        <div
          style={{ ...READING, background: theme.ink, color: theme.paper }}
        >{`${name}: ${reading}`}</div>
      )}
    </div>
  )
}
