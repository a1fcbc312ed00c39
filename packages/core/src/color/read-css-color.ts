// The colour schemes need d3-color anyway, so using it here keeps a second parser out of a bundle.
import { color as parse, hsl, rgb, type RGBColor } from 'd3-color'
import { clip, type Color } from './color.js'

const NAME = /^[a-z]+$/
/** The digits of the colour, and then those of any opacity. */
const HEX = /^#(?:([\da-f]{3})([\da-f])?|([\da-f]{6})([\da-f]{2})?)$/
const CALL = /^(rgb|hsl)a?\((.*)\)$/s
const QUANTITY = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z%]*)$/

/** What a number is multiplied by, for each unit that a component may have. */
type Units = Readonly<Record<string, number | undefined>>
const BYTE: Units = { '': 1, '%': 2.55 }
const ANGLE: Units = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }
const PERCENT: Units = { '': 0.01, '%': 0.01 }
const FRACTION: Units = { '': 1, '%': 0.01 }

/** Reads a CSS name, hex, `rgb()` or `hsl()`. Components that are out of range are clipped. */
export function readCssColor(css: string): Color | undefined {
  const text = css.trim().toLowerCase()
  if (text === 'transparent') return { r: 0, g: 0, b: 0, a: 0 }
  if (NAME.test(text)) return colorOf(parse(text)?.rgb(), 1)
  const hex = HEX.exec(text)
  if (hex) {
    // d3 forgets the colour of what is wholly transparent, so it is not given the opacity.
    const opacity = hex[2]?.repeat(2) ?? hex[4] ?? 'ff'
    return colorOf(rgb(`#${hex[1] ?? hex[3]}`), parseInt(opacity, 16) / 255)
  }
  const call = CALL.exec(text)
  return call ? readCall(call[1], call[2].trim().split(/\s*[,/]\s*|\s+/)) : undefined
}

/** d3 reads only the older form of these calls, with commas and no units, so it is given numbers. */
function readCall(name: string, parts: readonly string[]): Color | undefined {
  const units = name === 'rgb' ? [BYTE, BYTE, BYTE, FRACTION] : [ANGLE, PERCENT, PERCENT, FRACTION]
  if (parts.length < 3 || parts.length > 4) return undefined
  const numbers = parts.map((part, k) => {
    const [, digits, unit] = QUANTITY.exec(part === 'none' ? '0' : part) ?? []
    return Number(digits) * Number(units[k][unit])
  })
  if (numbers.some(Number.isNaN)) return undefined
  const [first, second, third, opacity = 1] = numbers
  const color = name === 'rgb' ? rgb(first, second, third) : hsl(first, clip(second), clip(third))
  return colorOf(color.rgb(), clip(opacity))
}

function colorOf(bytes: RGBColor | undefined, a: number): Color | undefined {
  return bytes && { r: clip(bytes.r / 255), g: clip(bytes.g / 255), b: clip(bytes.b / 255), a }
}
