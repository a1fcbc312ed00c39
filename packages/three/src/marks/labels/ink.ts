import { Color as ThreeColor, type Scene, type WebGLRenderer } from 'three'
import { colorToCss, toColor, type Color } from '#core'
import type { Paper } from './stage.js'

/** The CSS colours of a text and of the outline that sets it off from whatever is behind it. */
export interface Ink {
  readonly color: string
  readonly halo: string
}

const DARK: Color = { r: 0.08, g: 0.08, b: 0.08, a: 1 }
const LIGHT: Color = { r: 1, g: 1, b: 1, a: 1 }

/** The least contrast that WCAG 2 asks of small text, and of large. */
const [READABLE, DISTINCT] = [4.5, 3]

/** As WCAG 2 defines it, from 1 to 21. */
function contrast(...colors: [Color, Color]): number {
  const [a, b] = colors.map(({ r, g, b }) => {
    const linear = new ThreeColor(r, g, b).convertSRGBToLinear()
    return 0.2126 * linear.r + 0.7152 * linear.g + 0.0722 * linear.b + 0.05
  })
  return Math.max(a / b, b / a)
}

const oppositeOf = (color: Color) => (contrast(color, DARK) > contrast(color, LIGHT) ? DARK : LIGHT)

/** What a renderer draws on, as far as it knows. A see-through canvas gets dark text on white. */
export function paperOf(renderer: WebGLRenderer, { background }: Scene): Paper {
  const cleared = renderer.getClearAlpha() > 0.5 ? renderer.getClearColor(new ThreeColor()) : LIGHT
  const color = toColor(background instanceof ThreeColor ? background : cleared)
  return { background: color, foreground: oppositeOf(color) }
}

/** The ink for a colour that the user chose. It is kept, and the outline gives way. */
export function exactInk(color: Color, { background }: Paper): Ink {
  const halo = contrast(color, background) >= DISTINCT ? background : oppositeOf(color)
  return { color: colorToCss({ ...color, a: 1 }), halo: colorToCss(halo) }
}

/** The ink for a colour that is made darker or lighter until it can be read on the background. */
export function readableInk(color: Color, { background }: Paper): Ink {
  const towards = oppositeOf(background)
  let shade = { ...color, a: 1 }
  for (let step = 1; step <= 20 && contrast(shade, background) < READABLE; step++) {
    const [r, g, b] = (['r', 'g', 'b'] as const).map(
      (part) => color[part] + ((towards[part] - color[part]) * step) / 20,
    )
    shade = { r, g, b, a: 1 }
  }
  return { color: colorToCss(shade), halo: colorToCss(background) }
}
