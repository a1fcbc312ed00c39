import { useLayoutEffect, useRef, type CSSProperties, type ReactNode } from 'react'
import { windowOf, zoomOf } from '../../dom/ancestors.js'
import { adoptRules, classes } from '../../dom/style-sheet.js'
import type { PointedRow } from '../../field/field-registry.js'

/** The pixels between the pointer and the tooltip, and between that and the window's edge. */
const [OFFSET, EDGE] = [14, 6]

const RULES = `
:where(.glyphfield-tooltip){padding:7px 10px;border:1px solid color-mix(in srgb,currentColor 22%,transparent);
  border-radius:6px;box-shadow:0 2px 10px #0003;font:12px/1.45 system-ui,sans-serif;
  color:var(--glyphfield-ink);background:var(--glyphfield-paper)}
.glyphfield-tooltip{position:fixed;inset:0 auto auto 0;margin:0;box-sizing:border-box;width:max-content;
  max-width:min(24em,var(--glyphfield-room-x));max-height:var(--glyphfield-room-y);overflow:hidden;
  overflow-wrap:anywhere;pointer-events:none;text-align:start}
.glyphfield-tooltip-title{font-weight:600;margin-bottom:3px}
.glyphfield-tooltip-values{display:grid;grid-template-columns:fit-content(12em) auto;gap:0 12px;margin:0}
.glyphfield-tooltip-values dt{opacity:.72}
.glyphfield-tooltip-values dd{margin:0;font-variant-numeric:tabular-nums;max-height:5.8em;overflow:hidden}
.glyphfield-tooltip-values i{display:inline-block;width:.8em;height:.8em;margin-inline-start:.5em;border-radius:2px}`

interface PopoverProps {
  at: PointedRow
  className?: string
  style?: CSSProperties
  children: ReactNode
}

/** The tooltip's box. It lies in the top layer, where no ancestor clips, covers or transforms it. */
export function Popover({ at, className, style, children }: PopoverProps) {
  const box = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const element = box.current
    if (!element?.isConnected) return undefined
    adoptRules(element, RULES)
    element.togglePopover?.(true)
    const view = windowOf(element)
    const place = () => {
      const { clientWidth, clientHeight: pageHeight } = element.ownerDocument.documentElement
      const clientHeight = Math.min(pageHeight, view.innerHeight)
      // The top layer escapes transforms but not `zoom`, which multiplies every length.
      const zoom = zoomOf(element)
      const set = (name: string, pixels: number) =>
        element.style.setProperty(name, `${pixels / zoom}px`)
      set('--glyphfield-room-x', clientWidth - 2 * EDGE)
      set('--glyphfield-room-y', clientHeight - 2 * EDGE)
      const { width, height } = element.getBoundingClientRect()
      const clamp = (start: number, size: number, room: number) =>
        Math.round(Math.max(EDGE, Math.min(start, room - size - EDGE)))
      const [right, above] = [at.clientX + OFFSET, at.clientY - OFFSET - height]
      // Above by preference, where a finger does not cover it.
      const x = right + width + EDGE <= clientWidth ? right : at.clientX - OFFSET - width
      const y = above >= EDGE ? above : at.clientY + OFFSET
      set('left', clamp(x, width, clientWidth))
      set('top', clamp(y, height, clientHeight))
    }
    place()
    const observer = new view.ResizeObserver(place)
    observer.observe(element)
    return () => observer.disconnect()
  })
  return (
    <div
      ref={box}
      role="tooltip"
      popover="manual"
      className={classes('glyphfield-tooltip', className)}
      style={style}
    >
      {children}
    </div>
  )
}
