import { useLayoutEffect, useRef, type ReactNode } from 'react'
import {
  colorOf,
  colorToCss,
  contoursAmong,
  figureOf,
  inkOn,
  looksAlike,
  rulerOf,
  sameValue,
  stripOf,
  titleOf,
  unpackColor,
  type ColorChannelScale,
  type Ruler,
} from '#core'
import type { GlyphObject } from '#three'
import { scopeOf } from '../../field/scope.js'
import { GlyphImage } from '../glyph-image.js'
import { Guide, isColorAlone, Missing, type GroupProps } from './guide.js'

const RAMP_PIXELS = 1024
/** The box of a line over the ramp, which is 10 pixels high, from just below it. */
const ACROSS_RAMP = { top: -10, height: 10, width: 1 }

/** A variable with an order: its glyphs in a row, its colours as a ramp, and their values. */
export function StripGuide({ context, group, children }: GroupProps & { children?: ReactNode }) {
  const { model, plain, span, width, widthOf } = context
  const ruler = rulerOf(group.scales[0])
  const color = group.channels.includes('color') ? model.scales.color : undefined
  const glyph = isColorAlone(group) ? 0 : width < 190 ? 26 : 32
  const strip = stripOf(ruler, { width, glyph, ramp: color !== undefined, widthOf })
  const { labels, samples, overhang, marks } = strip
  const ramp = { ruler, width: width - 2 * overhang, left: overhang }
  return (
    <Guide title={titleOf(group.label, strip)} channels={group.channels}>
      {glyph > 0 && (
        <div className="glyphfield-strip" style={{ height: glyph + (color ? 3 : 0) }}>
          {samples.map(({ x, value }, i) => (
            <GlyphImage
              key={i}
              figure={figureOf(model, group, plain, value)}
              width={glyph}
              height={glyph}
              span={span}
              style={{ left: x }}
            />
          ))}
        </div>
      )}
      {color && <Ramp {...ramp} scale={color} />}
      {color && <ContourMarks field={context.field} {...ramp} scale={color} />}
      {marks.length > 0 && (
        <div className="glyphfield-strip glyphfield-marks">
          {marks.map((mark, i) => (
            <span key={i} style={{ left: Math.max(0.5, Math.min(width - 0.5, mark)) }} />
          ))}
        </div>
      )}
      <div className="glyphfield-strip glyphfield-labels">
        {labels.map(({ x, text }, i) => (
          <span key={i} dir="auto" style={{ left: x }}>
            {text}
          </span>
        ))}
      </div>
      {children}
      <Missing context={context} group={group} />
    </Guide>
  )
}

interface RampProps {
  scale: ColorChannelScale
  ruler: Ruler
  width: number
  left: number
}

/** A line across the ramp above it for each contour, of any field that the guide explains. */
function ContourMarks({ field, scale, ruler, width, left }: RampProps & { field: GlyphObject }) {
  const values = fieldsInSpaceOf(field).flatMap(({ state: { model, settings } }) => {
    const own = model.scales.color
    return own && (own === scale || looksAlike(own, scale)) ? contoursAmong(settings.marks, own) : []
  })
  const shown = [...new Set(values)].filter((value) => Math.abs(ruler.place(value) - 0.5) <= 0.5)
  if (shown.length === 0) return null
  return (
    <div className="glyphfield-strip glyphfield-contours">
      {shown.map((value) => {
        const ink = inkOn(colorOf(scale, ruler.dated ? new Date(value) : value))
        const background = colorToCss(unpackColor(ink))
        const style = { ...ACROSS_RAMP, left: left + ruler.place(value) * width, background }
        return <span key={value} data-contour={value} style={style} />
      })}
    </div>
  )
}

function fieldsInSpaceOf(field: GlyphObject): readonly GlyphObject[] {
  const space = scopeOf(field)?.space.object
  return space && 'fields' in space ? space.fields : [field]
}

/** Each pixel is the colour that the scale gives the value there, whatever its steps or `map`. */
function Ramp({ scale, ruler, width, left }: RampProps) {
  const canvas = useRef<HTMLCanvasElement>(null)
  const painted = useRef<unknown>(undefined)
  useLayoutEffect(() => {
    const key = [scale.transfer.key, scale.palette.colors, ruler.stops]
    if (sameValue(painted.current, key)) return
    painted.current = key
    const words = Uint32Array.from({ length: RAMP_PIXELS }, (_, i) => {
      const value = ruler.valueAt((i + 0.5) / RAMP_PIXELS)
      return colorOf(scale, ruler.dated ? new Date(value) : value)
    })
    const image = new ImageData(new Uint8ClampedArray(words.buffer), RAMP_PIXELS, 1)
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0)
  })
  return (
    <canvas
      ref={canvas}
      aria-hidden
      className="glyphfield-ramp"
      width={RAMP_PIXELS}
      height={1}
      style={{ width, margin: `0 auto 0 ${left}px` }}
    />
  )
}
