import { useThree } from '@react-three/fiber'
import { useEffect, useRef, type CSSProperties } from 'react'
import { checkChoice } from '#core'
import { isShown, rowsWithin } from '#three'
import { isDrag } from '../dom/drags.js'
import { Overlay } from '../dom/overlay.js'
import { useTheme } from '../dom/theme.js'
import { useViewArea } from '../dom/view-area.js'
import { useContribution } from '../field/contributions.js'
import { ownerOf, useScope, useServedFields } from '../field/scope.js'
import { useLatest } from '../hooks/use-latest.js'
import { eyeAt, toDeviceCoordinates, type CanvasPoint } from '../view/canvas-point.js'
import { eyesOf } from '../view/eyes.js'

/** The props of `<Brush>`. */
export interface BrushProps {
  /**
   * The outline that a drag draws.
   * @default "rectangle"
   */
  shape?: 'rectangle' | 'lasso'
  /**
   * A key that must be held, so that a plain drag still orbits.
   * @default every drag selects
   */
  modifier?: 'shift' | 'alt'
  /**
   * The colour of the outline.
   * @default that of the page's text
   */
  color?: string
}

const FULL_SIZE: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' }
/** Presses that a brush has forwarded to fiber, so that a second brush does not forward them again. */
const forwardedPresses = new WeakSet<Event>()

/** Selects the rows of the enclosing field or space inside a rectangle or a lasso dragged on screen. */
export function Brush({ shape = 'rectangle', modifier, color }: BrushProps) {
  checkChoice("A Brush's shape", shape, ['rectangle', 'lasso'])
  if (modifier !== undefined) checkChoice("A Brush's modifier", modifier, ['shift', 'alt'])
  const scope = useScope('Brush')
  const { object, contributions } = ownerOf(scope)
  useContribution(contributions, { selecting: true })
  const fields = useServedFields(scope)
  const get = useThree((state) => state.get)
  const area = useViewArea()
  const { canvas, element } = area
  const { foreground } = useTheme()
  const polygon = useRef<SVGPolygonElement>(null)
  const stroke = useRef<{ down: PointerEvent; path: CanvasPoint[] }>(undefined)

  const outlineOf = (path: CanvasPoint[]) => {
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
    const onCanvas = [element, events.connected].includes(down.composedPath()[0])
    const wanted = down.isPrimary && down.button === 0 && (!modifier || down[`${modifier}Key`])
    if (!onCanvas || !wanted || !isShown(object)) return
    // No camera controls may see the press, but fiber must, for it may turn out to be a click.
    down.stopPropagation()
    if (!forwardedPresses.has(down)) events.handlers?.onPointerDown(down)
    forwardedPresses.add(down)
    stroke.current = { down, path: [area.pointOf(down)] }
  })
  const extend = useLatest((event: PointerEvent) => {
    if (stroke.current?.down.pointerId !== event.pointerId) return
    const { down, path } = stroke.current
    if (path.length === 1 && !isDrag(down, event)) return
    // What lies outside the picture is not seen, and so is not selected.
    const { left, width } = eyeAt(eyesOf(get()), path[0])
    const { x, y } = area.pointOf(event)
    path.push({ x: Math.max(left, Math.min(left + width, x)), y: Math.max(0, Math.min(1, y)) })
    const points = outlineOf(path).map((point) => `${point.x},${point.y}`)
    polygon.current?.setAttribute('points', points.join(' '))
  })
  const finish = useLatest((event: PointerEvent) => {
    if (stroke.current?.down.pointerId !== event.pointerId) return
    const { down, path } = stroke.current
    cancel()
    if (path.length === 1) return
    const eye = eyeAt(eyesOf(get()), path[0])
    const outline = outlineOf(path).map((point) => toDeviceCoordinates(eye, point).toArray())

    const adding = down.ctrlKey || down.metaKey || (down.shiftKey && modifier !== 'shift')
    for (const field of fields.filter((each) => isShown(each.object))) {
      const inside = rowsWithin(field.object, outline, eye.camera)
      const { rows, set } = field.selection
      set(adding ? [...new Set([...rows, ...inside])] : inside)
    }
  })

  useEffect(() => {
    const ownerDocument = canvas.ownerDocument
    const listening = new AbortController()
    const options = { capture: true, signal: listening.signal }
    ownerDocument.addEventListener('pointerdown', start, options)
    ownerDocument.addEventListener('pointermove', extend, options)
    ownerDocument.addEventListener('pointerup', finish, options)
    ownerDocument.addEventListener('pointercancel', cancel, options)
    ownerDocument.addEventListener('keydown', ({ key }) => key === 'Escape' && cancel(), options)
    ownerDocument.addEventListener(
      'selectstart',
      (e) => stroke.current && e.preventDefault(),
      options,
    )
    return () => listening.abort()
  }, [canvas, start, extend, finish, cancel])

  useEffect(() => {
    if (modifier) return undefined
    const { cursor, touchAction } = element.style
    Object.assign(element.style, { cursor: 'crosshair', touchAction: 'none' })
    return () => void Object.assign(element.style, { cursor, touchAction })
  }, [element, modifier])

  return (
    <Overlay>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" style={FULL_SIZE} aria-hidden>
        <polygon
          ref={polygon}
          className="glyphfield-brush"
          fill={color ?? foreground}
          fillOpacity={0.08}
          fillRule="evenodd"
          stroke={color ?? foreground}
          strokeDasharray="4 3"
          vectorEffect="non-scaling-stroke"
        />
      </svg>
    </Overlay>
  )
}
