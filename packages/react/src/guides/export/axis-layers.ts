import type { RootState } from '@react-three/fiber'
import { areaOf } from '../../dom/view-area.js'

/** The SVG elements over a canvas that hold its axes' ticks and titles. */
export function axisLayersOf(state: RootState): SVGSVGElement[] {
  const { layer, canvas, tracked } = areaOf(state)
  const candidates = [...layer.children, ...(tracked ? [] : (canvas.parentElement?.children ?? []))]
  return candidates.filter((each): each is SVGSVGElement => each.matches('svg.glyphfield-axes'))
}

/** The colour of the halo that a layer's text has while it lies among the glyphs. */
export const haloOf = ({ style }: SVGSVGElement) => /rgb\([^)]*\)/.exec(style.textShadow)?.[0]
