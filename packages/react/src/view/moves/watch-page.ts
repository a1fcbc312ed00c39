import { windowOf } from '../../dom/ancestors.js'

/** Keys that move the focus or only start a shortcut. They do not take over the camera. */
const PASSING_KEYS = new Set(['Tab', 'Shift', 'Control', 'Alt', 'Meta'])
/** The handles that are dragged in the scene, which must not turn away under the pointer. */
const HANDLES = '.glyphfield-subset-handle, .glyphfield-seeds-handle'

/**
 * Tells whether a canvas may animate: whether it is on screen, and the user has not asked for reduced
 * motion. It tells again on each change, until the returned function is called.
 */
export function watchMayAnimate(canvas: HTMLElement, tell: (mayAnimate: boolean) => void) {
  const { ownerDocument } = canvas
  const page = windowOf(canvas)
  const reducedMotion = page.matchMedia('(prefers-reduced-motion: reduce)')
  let inWindow = true
  const update = () => tell(inWindow && !ownerDocument.hidden && !reducedMotion.matches)
  const observer = new page.IntersectionObserver((entries) => {
    inWindow = entries[entries.length - 1].isIntersecting
    update()
  })
  observer.observe(canvas)
  reducedMotion.addEventListener('change', update)
  ownerDocument.addEventListener('visibilitychange', update)
  update()
  return () => {
    observer.disconnect()
    reducedMotion.removeEventListener('change', update)
    ownerDocument.removeEventListener('visibilitychange', update)
  }
}

/**
 * Calls `takeOver` for a key or a press on a canvas or its handles, until the returned function is
 * called. It also hears the presses that a brush or a handle keeps from the orbit controls.
 */
export function watchTakeOver(canvas: HTMLElement, fingerScrolls: boolean, takeOver: () => void) {
  const listening = new AbortController()
  const options = { capture: true, passive: true, signal: listening.signal }
  const onPress = (event: PointerEvent) => {
    const path = event.composedPath() as Partial<Element>[]
    const onCanvas = path[0] === canvas && !(fingerScrolls && event.pointerType === 'touch')
    const inView = path.some((each) => each === canvas.parentElement)
    const onHandle = inView && path.some((each) => each.matches?.(HANDLES))
    if (onCanvas || onHandle) takeOver()
  }
  const onKey = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent) => {
    if (!PASSING_KEYS.has(key) && !ctrlKey && !metaKey && !altKey) takeOver()
  }
  // A brush stops presses at the document, so only the window is sure to hear them.
  windowOf(canvas).addEventListener('pointerdown', onPress, options)
  canvas.addEventListener('keydown', onKey, options)
  return () => listening.abort()
}
