import type { RootState } from '@react-three/fiber'
import { checkNumber, colorToCss, GlyphError, toColor, type ColorInput } from '#core'
import { whenReady, type GlyphObject, type SpaceObject } from '#three'
import { themeOf } from '../../dom/theme.js'
import { areaOf, viewSizeOf } from '../../dom/view-area.js'
import { scopeOf } from '../../field/scope.js'
import { contextSlotOf } from '../../view/context-slot.js'
import { mountedGuidesOf, type MountedGuides } from '../mounted-guides.js'
import { paintElement } from './paint-element.js'
import { paintScene } from './paint-scene.js'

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

/** The pixels round a legend that is added beside the canvas. */
const PAD = 12

/**
 * The canvas that a field or a space is in, as a PNG with axes and legends. `field` is what the `ref`
 * of a `<GlyphField>` or a `<GlyphSpace>` got. A legend outside the canvas is added beside or below it.
 */
export async function exportPng<Row>(
  field: GlyphObject<Row> | SpaceObject | null | undefined,
  { scale = 2, background }: PngOptions = {},
): Promise<Blob> {
  checkNumber("exportPng's scale", scale, 0.01, 1000)
  const stateNow = () => field && scopeOf(field)?.space.root?.()
  const scene = stateNow()?.scene
  if (scene) await whenReady(scene)
  const canvas = stateNow()?.gl.domElement
  // A view in a dashboard may have given up its context.
  const slot = canvas && contextSlotOf(canvas)
  if (slot && !slot.drawing) await slot.wake()
  const state = stateNow()
  if (!state || state.gl.getContext().isContextLost()) {
    const remedy =
      'Pass what the ref of a <GlyphField> or a <GlyphSpace> got, while its canvas is on the page.'
    throw new GlyphError('no-field', `exportPng has no field that is being drawn. ${remedy}`)
  }
  const pageColor = background ?? themeOf(state).background
  const image = paint(
    state,
    scale,
    pageColor === 'transparent' ? pageColor : colorToCss(toColor(pageColor)),
  )
  const blob = await new Promise<Blob | null>((resolve) => image.toBlob(resolve, 'image/png'))
  if (!blob) throw tooLarge(image)
  return blob
}

function paint(state: RootState, scale: number, fill: string): HTMLCanvasElement {
  const found = new Set<MountedGuides>()
  state.scene.traverse((object) => scopeOf(object) && found.add(mountedGuidesOf(object)))
  const guides = [...found]
  const legends = guides.flatMap(({ legends }) => legends.get())
  const canvas = state.gl.domElement
  const { width, height, places } = atFullHeight(legends, () => arrange(state, legends))

  const image = canvas.ownerDocument.createElement('canvas')
  image.width = Math.max(1, Math.round(width * scale))
  image.height = Math.max(1, Math.round(height * scale))
  const context = image.getContext('2d')
  if (!context || !isDrawable(context)) throw tooLarge(image)
  context.fillStyle = fill
  context.fillRect(0, 0, image.width, image.height)
  paintScene(context, state, scale)
  context.scale(scale, scale)
  for (const print of guides.flatMap(({ axes }) => axes.get())) print(context)
  atFullHeight(legends, () => {
    for (const { legend, x, y } of places) {
      context.setTransform(scale, 0, 0, scale, x * scale, y * scale)
      paintElement(context, legend, scale)
    }
  })
  return image
}

/** Runs `work` while legends that scroll are at their full height, since a picture cannot scroll. */
function atFullHeight<Result>(legends: readonly HTMLElement[], work: () => Result): Result {
  const before = legends.map(({ style, scrollTop }) => ({ minHeight: style.minHeight, scrollTop }))
  for (const { style, scrollHeight, clientHeight } of legends) {
    if (scrollHeight > clientHeight) style.minHeight = `${scrollHeight}px`
  }
  try {
    return work()
  } finally {
    legends.forEach((legend, i) => {
      legend.style.minHeight = before[i].minHeight
      legend.scrollTop = before[i].scrollTop
    })
  }
}

/** Where each legend goes, and the size of the whole, in CSS pixels. */
function arrange(state: RootState, legends: HTMLElement[]) {
  const size = viewSizeOf(state)
  let { width, height } = size
  const places = legends.flatMap((legend) => {
    const box = areaOf(state).rectOf(legend)
    if (box.width * box.height === 0) return []
    const [x, y] = [box.x - box.width / 2, box.y - box.height / 2].map(Math.round)
    const inside = x >= 0 && y >= 0 && x + box.width <= size.width && y < size.height
    const below = box.width > size.width / 2
    // A band that has been unrolled would cover the glyphs.
    const stays = inside && !(below && box.height > size.height / 2)
    const added = { x: PAD + (below ? 0 : width), y: PAD + (below ? height : 0) }
    const place = { legend, ...(stays ? { x, y } : added) }
    width = Math.max(width, Math.ceil(place.x + box.width + (stays ? 0 : PAD)))
    height = Math.max(height, Math.ceil(place.y + box.height + (stays ? 0 : PAD)))
    return [place]
  })
  return { width, height, places }
}

/** A canvas that is too large for the browser raises nothing, but stays blank. */
function isDrawable(context: CanvasRenderingContext2D): boolean {
  try {
    context.fillRect(0, 0, 1, 1)
    const held = context.getImageData(0, 0, 1, 1).data[3] > 0
    context.clearRect(0, 0, 1, 1)
    return held
  } catch {
    return false
  }
}

function tooLarge({ width, height }: HTMLCanvasElement): GlyphError {
  const message = `This browser cannot make an image of ${width} × ${height} pixels.`
  return new GlyphError('image-too-large', `${message} Pass a smaller scale.`)
}
