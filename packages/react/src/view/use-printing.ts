import { useThree, type RootState } from '@react-three/fiber'
import { useEffect } from 'react'
import { windowOf } from '../dom/ancestors.js'
import { adoptRules } from '../dom/style-sheet.js'
import { themeOf } from '../dom/theme.js'
import { addStillPicture } from './still-picture.js'

/**
 * No frame is drawn for the paper's layout. So the canvas and its guides keep their size, and shrink
 * together to fit. `tan(atan2(a, b))` is how CSS divides one length by another.
 */
const RULES = `@media print{
:has(>[data-glyphfield-print]){container-type:size;break-inside:avoid}
[data-glyphfield-print]{position:absolute;left:0;top:0;transform-origin:0 0;print-color-adjust:exact;
  width:var(--glyphfield-width)!important;height:var(--glyphfield-height)!important;background:var(--glyphfield-page);
  scale:min(1,tan(atan2(100cqw,var(--glyphfield-width))),tan(atan2(100cqh,var(--glyphfield-height))))}
[data-glyphfield-print]>canvas:first-of-type{opacity:0}
[data-glyphfield-print] :is([data-unprinted],.glyphfield-tooltip){visibility:hidden}}`

/** Makes the enclosing canvas print whole, with its guides. */
export function usePrinting(): void {
  const get = useThree((state) => state.get)
  useEffect(() => {
    const view = windowOf(get().gl.domElement)
    let undo: (() => void) | undefined
    const finish = () => {
      undo?.()
      undo = undefined
    }
    const start = () => (undo ??= prepare(get()))
    view.addEventListener('beforeprint', start)
    view.addEventListener('afterprint', finish)
    return () => {
      view.removeEventListener('beforeprint', start)
      view.removeEventListener('afterprint', finish)
      finish()
    }
  }, [get])
}

/** Readies a canvas for the printer, until the returned function is called. */
function prepare(state: RootState): (() => void) | undefined {
  const { gl, size } = state
  const stage = gl.domElement.parentElement
  const container = stage?.parentElement
  if (!stage || !container) return undefined
  // A view that has given up its context has a still picture already.
  const still = gl.getContext().isContextLost() ? undefined : addStillPicture(state)
  adoptRules(stage, RULES)
  const properties = Object.entries({
    '--glyphfield-width': `${size.width}px`,
    '--glyphfield-height': `${size.height}px`,
    // Printers leave backgrounds out, and light text would vanish on white paper.
    '--glyphfield-page': themeOf(state).background,
    'contain-intrinsic-size': `${size.width}px ${size.height}px`,
  })
  for (const [name, value] of properties) container.style.setProperty(name, value)
  stage.toggleAttribute('data-glyphfield-print', true)
  return () => {
    still?.remove()
    stage.removeAttribute('data-glyphfield-print')
    for (const [name] of properties) container.style.removeProperty(name)
    state.invalidate()
  }
}
