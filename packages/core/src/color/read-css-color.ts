import {
  convertHslToRgb,
  modeHsl,
  modeRgb,
  parse,
  useMode as registerMode,
  type Hsl,
  type Rgb,
} from 'culori/fn'
import { clip, type Color } from './color.js'

// Of culori's colour spaces, only those registered here are read, or added to a bundle.
registerMode(modeRgb)
registerMode(modeHsl)

const NAME_OR_HEX = /^#?[\da-z]+$/
const BARE_HEX = /^[\da-f]+$/
const CALL = /^(rgb|hsl)a?\((.*)\)$/s

/** Reads a CSS name, hex, `rgb()` or `hsl()`. Components that are out of range are clipped. */
export function readCssColor(css: string): Color | undefined {
  const text = normalize(css.trim().toLowerCase())
  const parsed = text === undefined ? undefined : tryParse(text)
  if (parsed?.mode !== 'rgb' && parsed?.mode !== 'hsl') return undefined
  // A component written as `none` is absent, and counts as 0.
  const { r = 0, g = 0, b = 0 } = parsed.mode === 'hsl' ? hslToRgb(parsed) : parsed
  return { r: clip(r), g: clip(g), b: clip(b), a: parsed.alpha ?? 1 }
}

function hslToRgb({ h = 0, s = 0, l = 0 }: Partial<Hsl>): Rgb {
  // culori rounds a hue just below 0 up to 360, which it then takes for grey.
  return convertHslToRgb({ h: ((h % 360) + 360) % 360, s: clip(s), l: clip(l) })
}

/**
 * The text to give culori, or `undefined` for text that is no colour here. culori would read hex
 * digits with no `#`, which would take categories such as "101" or "bad" for colours. It is stricter
 * than this library about separators, so a call is rewritten as `rgb(r g b / alpha)`.
 */
function normalize(text: string): string | undefined {
  const call = CALL.exec(text)
  if (!call) return NAME_OR_HEX.test(text) && !BARE_HEX.test(text) ? text : undefined
  const parts = call[2].trim().split(/\s*[,/]\s*|\s+/)
  if (parts.length < 3 || parts.length > 4) return undefined
  const alpha = parts[3] === 'none' ? '0' : (parts[3] ?? '1')
  return `${call[1]}(${parts.slice(0, 3).join(' ')} / ${alpha})`
}

/** culori throws on a number with an unknown unit, as in `rgb(1px 2 3)`. */
function tryParse(text: string) {
  try {
    return parse(text)
  } catch {
    return undefined
  }
}
