import { GlyphError } from '#core'

/** An empty canvas of about some size. It throws `image-too-large` if the browser can make none. */
export function blankImage(
  owner: Document,
  width: number,
  height: number,
  settings?: CanvasRenderingContext2DSettings,
) {
  const image = owner.createElement('canvas')
  image.width = Math.max(1, Math.round(width))
  image.height = Math.max(1, Math.round(height))
  const context = image.getContext('2d', settings)
  if (!context || !isDrawable(context)) throw tooLarge(image)
  return context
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

export function tooLarge({ width, height }: HTMLCanvasElement): GlyphError {
  const message = `This browser cannot make an image of ${width} × ${height} pixels.`
  return new GlyphError('image-too-large', `${message} Pass a smaller scale.`)
}
