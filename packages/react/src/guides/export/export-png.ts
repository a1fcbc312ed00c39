import type { RootState } from '@react-three/fiber'
import { checkNumber, type ColorInput } from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { arrange, atFullHeight, guidesIn } from './arrange-guides.js'
import { axisLayersOf, haloOf } from './axis-layers.js'
import { blankImage, tooLarge } from './blank-image.js'
import { paintElement } from './paint-element.js'
import { paintScene } from './paint-scene.js'
import { backgroundOf, readyCanvasOf } from './prepare-export.js'

/** What `exportPng` takes. */
export interface PngOptions {
  /**
   * The image's pixels for each CSS pixel of the canvas.
   * @default 2
   */
  scale?: number
  /**
   * A colour, or `"transparent"`.
   * @default what lies behind the canvas on the page
   */
  background?: ColorInput
}

/**
 * The canvas that a field or a space is in, as a PNG with axes and legends. `field` is what the `ref`
 * of a `<GlyphField>` or a `<GlyphSpace>` got. A legend outside the canvas is added beside or below it.
 */
export async function exportPng<Row>(
  field: GlyphObject<Row> | SpaceObject | null | undefined,
  { scale = 2, background }: PngOptions = {},
): Promise<Blob> {
  checkNumber("exportPng's scale", scale, 0.01, 1000)
  const state = await readyCanvasOf(field, 'exportPng')
  const image = paint(state, scale, backgroundOf(state, background))
  const blob = await new Promise<Blob | null>((resolve) => image.toBlob(resolve, 'image/png'))
  if (!blob) throw tooLarge(image)
  return blob
}

function paint(state: RootState, scale: number, fill: string): HTMLCanvasElement {
  const { axes, legends } = guidesIn(state)
  const { width, height, places } = atFullHeight(legends, () => arrange(state, legends))
  const context = blankImage(state.gl.domElement.ownerDocument, width * scale, height * scale)
  const image = context.canvas
  context.fillStyle = fill
  context.fillRect(0, 0, image.width, image.height)
  paintScene(context, state, scale)
  context.scale(scale, scale)
  const printAxes = () => axes.forEach((print) => print(context))
  const halo = axisLayersOf(state).map(haloOf).find(Boolean)
  if (halo) paintHalo(context, halo, scale, printAxes)
  printAxes()
  atFullHeight(legends, () => {
    for (const { legend, x, y } of places) {
      context.setTransform(scale, 0, 0, scale, x * scale, y * scale)
      paintElement(context, legend, scale)
    }
  })
  return image
}

/** As on the page, a halo is this many shadows, each blurred over this many CSS pixels. */
const [HALO_SHADOWS, HALO_BLUR] = [4, 2]

/** Paints only the shadows of what `draw` paints, which it moves off the image to cast them. */
function paintHalo(
  context: CanvasRenderingContext2D,
  color: string,
  scale: number,
  draw: () => void,
) {
  const { width } = context.canvas
  context.save()
  context.translate(-width / scale, 0)
  context.shadowOffsetX = width
  context.shadowColor = color
  context.shadowBlur = HALO_BLUR * scale
  for (let shadow = 0; shadow < HALO_SHADOWS; shadow++) draw()
  context.restore()
}
