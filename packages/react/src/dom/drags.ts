/** A pointer that has gone more pixels than this from where it came down is dragging. */
const dragThresholdOf = ({ pointerType }: PointerEvent) => (pointerType === 'touch' ? 10 : 4)

export const isDrag = (down: PointerEvent, now: PointerEvent) =>
  Math.hypot(now.clientX - down.clientX, now.clientY - down.clientY) > dragThresholdOf(down)

/** Reports whether the last press became a drag, even one that ended where it began. */
export function watchDrags(
  ownerDocument: Document,
  notify: (dragged: boolean) => void,
): () => void {
  const listening = new AbortController()
  const options = { capture: true, passive: true, signal: listening.signal }
  let down: PointerEvent | undefined
  const press = (event: PointerEvent) => {
    down = event
    notify(false)
  }
  const move = (event: PointerEvent) => {
    if (down && event.buttons !== 0 && isDrag(down, event)) notify(true)
  }
  ownerDocument.addEventListener('pointerdown', press, options)
  ownerDocument.addEventListener('pointermove', move, options)
  return () => listening.abort()
}
