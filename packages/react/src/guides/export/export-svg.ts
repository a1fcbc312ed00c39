import type { RootState } from '@react-three/fiber'
import { checkNumber, decimal, Definitions, element, group, refusal, type ColorInput } from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { arrange, atFullHeight, guidesIn } from './arrange-guides.js'
import { axisLayersOf } from './axis-layers.js'
import { backgroundOf, readyCanvasOf } from './prepare-export.js'
import { drawAxisLayer } from './svg/draw-axes.js'
import { drawLegend } from './svg/draw-legend.js'
import { drawScene } from './svg/draw-scene.js'
import { drawNextFrame } from './svg/next-frame.js'
import { Paints } from './svg/style.js'
import { EFFECTS_LEFT_OUT, type SvgWarning } from './svg/warnings.js'

/** What `exportSvg` takes. */
export interface SvgOptions {
  /**
   * A colour, or `"transparent"`.
   * @default what lies behind the canvas on the page
   */
  background?: ColorInput
  /**
   * The most paths that the marks in view may count as. Past that, they become an embedded image.
   * A glyph, a line's segment and a surface's triangle each count as one, and a glyph that looks
   * like no other as ten.
   * @default 50000
   */
  maxPaths?: number
  /**
   * An embedded image's pixels for each CSS pixel of the canvas.
   * @default 2
   */
  scale?: number
  /**
   * Told when the scene becomes an embedded image, or when an effect is left out.
   * @default a warning in the console
   */
  onWarning?: (warning: SvgWarning) => void
}

/**
 * The canvas that a field or a space is in, as an SVG: marks as shaded paths in depth order, and
 * axes, labels and legends as text and shapes. `field` is what the `ref` of a `<GlyphField>` or a
 * `<GlyphSpace>` got. A scene that is too large, or that paths cannot show, becomes an embedded image.
 */
export async function exportSvg<Row>(
  field: GlyphObject<Row> | SpaceObject | null | undefined,
  { background, maxPaths = 50_000, scale = 2, onWarning = warnInConsole }: SvgOptions = {},
): Promise<Blob> {
  checkNumber("exportSvg's scale", scale, 0.01, 1000)
  if (typeof maxPaths !== 'number' || !(maxPaths >= 0))
    throw refusal("exportSvg's maxPaths", maxPaths, 'a number, 0 or more')
  if (typeof onWarning !== 'function')
    throw refusal("exportSvg's onWarning", onWarning, 'a function')

  const { hasEffects } = await drawNextFrame(await readyCanvasOf(field, 'exportSvg'))
  // That frame may have started new work, or the field may have gone meanwhile.
  const state = await readyCanvasOf(field, 'exportSvg')
  const { markup, warning } = await write(state, backgroundOf(state, background), maxPaths, scale)
  if (warning) onWarning(warning)
  if (hasEffects) onWarning(EFFECTS_LEFT_OUT)
  return new Blob([markup], { type: 'image/svg+xml' })
}

const warnInConsole = ({ message }: SvgWarning) => console.warn(`glyphfield: ${message}`)

async function write(state: RootState, background: string, maxPaths: number, scale: number) {
  const definitions = new Definitions()
  const paints = new Paints(state.gl.domElement.ownerDocument)
  const scene = drawScene(state, { maxPaths, scale, paints, definitions })
  const axes = axisLayersOf(state).map((layer) => drawAxisLayer(layer, paints, definitions))
  const { legends } = guidesIn(state)
  const { width, height, drawn } = atFullHeight(legends, () => {
    const { places, ...size } = arrange(state, legends)
    const drawn = places.map(({ legend, x, y }) => {
      const place = { id: definitions.nameGroup('legend'), transform: `translate(${x} ${y})` }
      return group(place, drawLegend(legend, paints, definitions))
    })
    return { ...size, drawn }
  })

  const fill = paints.of('fill', background)
  const page = fill && element('rect', { id: 'background', width, height, ...fill })
  const parts = await Promise.all(scene.parts)
  const content = [definitions.markup, page, ...parts, ...axes, ...drawn].filter(Boolean)
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: `0 0 ${decimal(width, 3)} ${decimal(height, 3)}`,
  }
  const svg = element('svg', root, `\n${content.join('\n')}\n`)
  return { markup: `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`, warning: scene.warning }
}
