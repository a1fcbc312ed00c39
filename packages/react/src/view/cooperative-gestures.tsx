import { useThree } from '@react-three/fiber'
import { useEffect, useState, type CSSProperties } from 'react'
import { Overlay } from '../dom/overlay.js'

/** What a view with `cooperativeGestures` says when a gesture scrolls the page. `""` says nothing. */
export interface GestureHints {
  /** @default "Use Ctrl + scroll to zoom", with ⌘ on Apple's devices */
  readonly wheel?: string
  /** @default "Use two fingers to move the view" */
  readonly touch?: string
}

const HINT_MS = 1500

const HINT: CSSProperties = {
  position: 'absolute',
  inset: 0,
  width: 'fit-content',
  height: 'fit-content',
  maxWidth: '80%',
  margin: 'auto',
  padding: '10px 16px',
  borderRadius: 8,
  font: '15px/1.4 system-ui, sans-serif',
  textAlign: 'center',
  color: '#fff',
  background: 'rgb(30 30 30 / 0.85)',
}

function defaultHint(gesture: keyof GestureHints, canvas: Element): string {
  if (gesture === 'touch') return 'Use two fingers to move the view'
  const agent = canvas.ownerDocument.defaultView?.navigator.userAgent ?? ''
  return `Use ${/Mac|iPhone|iPad/.test(agent) ? '⌘' : 'Ctrl'} + scroll to zoom`
}

interface Controls {
  enableZoom: boolean
}

/** Keeps the default controls from the plain wheel, lets one finger scroll, and hints at the rest. */
export function CooperativeGestures({ hints }: { hints: GestureHints }) {
  const canvas = useThree((state) => state.gl.domElement)
  const controls = useThree((state) => state.controls) as Controls | null
  const connected = useThree((state) => state.events.connected as HTMLElement | undefined)
  const [gesture, setGesture] = useState<keyof GestureHints>()

  useEffect(() => {
    if (!controls) return undefined
    return shareGestures(connected ?? canvas, canvas, controls, setGesture)
  }, [canvas, connected, controls])

  const text = gesture && (hints[gesture] ?? defaultHint(gesture, canvas))
  return (
    <Overlay>
      {text && (
        <div className="glyphfield-gesture-hint" aria-hidden style={HINT}>
          {text}
        </div>
      )}
    </Overlay>
  )
}

/** Works on the element that the controls listen to, until the returned function is called. */
function shareGestures(
  element: HTMLElement,
  canvas: HTMLElement,
  controls: Controls,
  showHint: (gesture?: keyof GestureHints) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  const hint = (gesture?: keyof GestureHints) => {
    showHint(gesture)
    clearTimeout(timer)
    if (gesture) timer = setTimeout(() => showHint(undefined), HINT_MS)
  }
  const onWheel = ({ ctrlKey, metaKey, target }: WheelEvent) => {
    // A pinch on a trackpad comes as a wheel event with Ctrl.
    controls.enableZoom = ctrlKey || metaKey
    if (target === canvas) hint(controls.enableZoom ? undefined : 'wheel')
  }
  const onTouchMove = (event: TouchEvent) => {
    // `touch-action` cannot tell one finger from two.
    if (event.targetTouches.length > 1 && event.cancelable) event.preventDefault()
    if (event.targetTouches.length > 1) hint(undefined)
  }
  // The browser cancels a finger's pointer once it starts to scroll.
  const onCancel = ({ pointerType, target }: PointerEvent) => {
    if (pointerType === 'touch' && target === canvas) hint('touch')
  }

  const listening = new AbortController()
  const options = { capture: true, passive: true, signal: listening.signal }
  element.addEventListener('wheel', onWheel, options)
  element.addEventListener('pointerdown', () => (controls.enableZoom = true), options)
  element.addEventListener('pointercancel', onCancel, options)
  canvas.addEventListener('touchmove', onTouchMove, { ...options, passive: false })
  element.style.touchAction = 'pan-x pan-y'
  return () => {
    listening.abort()
    hint(undefined)
    controls.enableZoom = true
    // Controls that have let go of the element have set their own value.
    if (element.style.touchAction === 'pan-x pan-y') element.style.touchAction = 'none'
  }
}
