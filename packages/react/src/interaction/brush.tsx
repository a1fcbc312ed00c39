import { useThree } from '@react-three/fiber'
import { useEffect, useRef, type CSSProperties } from 'react'
import { checkChoice } from '#core'
import { isShown, rowsWithin } from '#three'
import { Overlay } from '../dom/overlay.js'
import { useTheme } from '../dom/theme.js'
import { useContribution } from '../field/contributions.js'
import { ownerOf, useScope, useServedFields } from '../field/scope.js'
import { useLatest } from '../field/use-latest.js'
import { eyeAt, eyesOf, spotOf, toDevice, type Spot } from '../view/eyes.js'
import { isDrag } from './gesture.js'

/** The props of `<Brush>`. */
export interface BrushProps {
  /** The outline that a drag draws. Default: `"rectangle"`. */
  shape?: 'rectangle' | 'lasso'
  /** A key that must be held, so that a plain drag still orbits. Default: every drag selects. */
  modifier?: 'shift' | 'alt'
  /** The colour of the outline. Default: that of the page's text. */
  color?: string
}

const SHEET: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' }
/** Presses that one brush has handed to fiber, so that a second in the canvas does not. */
const handed = new WeakSet<Event>()

/** Selects the rows of the enclosing field or space inside a rectangle or a lasso dragged on screen. */
export function Brush({ shape = 'rectangle', modifier, color }: BrushProps) {
  checkChoice("A Brush's shape", shape, ['rectangle', 'lasso'])
  if (modifier !== undefined) checkChoice("A Brush's modifier", modifier, ['shift', 'alt'])
  const scope = useScope('Brush')
  const { object, contributions } = ownerOf(scope)
  useContribution(contributions, { selecting: true })
  const fields = useServedFields(scope)
  const get = useThree((state) => state.get)
  const canvas = useThree((state) => state.gl.domElement)
  const { ink } = useTheme()
  const polygon = useRef<SVGPolygonElement>(null)
  const stroke = useRef<{ down: PointerEvent; path: Spot[] }>(undefined)

  const outlineOf = (path: Spot[]) => {
    const [a, b] = [path[0], path[path.length - 1]]
    return shape === 'lasso' ? path : [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }]
  }
  const cancel = useLatest(() => {
    stroke.current = undefined
    polygon.current?.setAttribute('points', '')
  })
  const start = useLatest((down: PointerEvent) => {
    const { events } = get()
    // With an `eventSource`, the canvas lets the pointer through to that element.
    const surface = [canvas, events.connected].includes(down.composedPath()[0])
    const wanted = down.isPrimary && down.button === 0 && (!modifier || down[`${modifier}Key`])
    if (!surface || !wanted || !isShown(object)) return
    // No camera controls may see the press, but fiber must, for it may turn out to be a click.
    down.stopPropagation()
    if (!handed.has(down)) events.handlers?.onPointerDown(down)
    handed.add(down)
    stroke.current = { down, path: [spotOf(canvas, down)] }
  })
  const extend = useLatest((event: PointerEvent) => {
    if (stroke.current?.down.pointerId !== event.pointerId) return
    const { down, path } = stroke.current
    if (path.length === 1 && !isDrag(down, event)) return
    // What lies outside the picture is not seen, and so is not selected.
    const { left, width } = eyeAt(eyesOf(get()), path[0])
    const { x, y } = spotOf(canvas, event)
    path.push({ x: Math.max(left, Math.min(left + width, x)), y: Math.max(0, Math.min(1, y)) })
    const points = outlineOf(path).map((spot) => `${spot.x},${spot.y}`)
    polygon.current?.setAttribute('points', points.join(' '))
  })
  const finish = useLatest((event: PointerEvent) => {
    if (stroke.current?.down.pointerId !== event.pointerId) return
    const { down, path } = stroke.current
    cancel()
    if (path.length === 1) return
    const eye = eyeAt(eyesOf(get()), path[0])
    const outline = outlineOf(path).map((spot) => toDevice(eye, spot).toArray())

    const adding = down.ctrlKey || down.metaKey || (down.shiftKey && modifier !== 'shift')
    for (const field of fields.filter((each) => isShown(each.object))) {
      const inside = rowsWithin(field.object, outline, eye.camera)
      const { rows, set } = field.selection
      set(adding ? [...new Set([...rows, ...inside])] : inside)
    }
  })

  useEffect(() => {
    const page = canvas.ownerDocument
    const listening = new AbortController()
    const options = { capture: true, signal: listening.signal }
    page.addEventListener('pointerdown', start, options)
    page.addEventListener('pointermove', extend, options)
    page.addEventListener('pointerup', finish, options)
    page.addEventListener('pointercancel', cancel, options)
    page.addEventListener('keydown', ({ key }) => key === 'Escape' && cancel(), options)
    page.addEventListener('selectstart', (e) => stroke.current && e.preventDefault(), options)
    return () => listening.abort()
  }, [canvas, start, extend, finish, cancel])

  useEffect(() => {
    if (modifier) return undefined
    const { cursor, touchAction } = canvas.style
    Object.assign(canvas.style, { cursor: 'crosshair', touchAction: 'none' })
    return () => void Object.assign(canvas.style, { cursor, touchAction })
  }, [canvas, modifier])

  return (
    <Overlay>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" style={SHEET} aria-hidden>
        <polygon
          ref={polygon}
          className="glyphfield-brush"
          fill={color ?? ink}
          fillOpacity={0.08}
          fillRule="evenodd"
          stroke={color ?? ink}
          strokeDasharray="4 3"
          vectorEffect="non-scaling-stroke"
        />
      </svg>
    </Overlay>
  )
}
