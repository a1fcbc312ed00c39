/** The height of the strip under the picture that shows the moment, in the picture's CSS pixels. */
const STRIP = 52
const MARGIN = 20

interface Size {
  readonly width: number
  readonly height: number
}

/** The moment that a frame shows, and how far that is through the run, from 0 to 1. */
export interface Moment {
  readonly text: string
  readonly fraction: number
}

/** The canvas on which each frame is put together: the picture, and under it any moment. */
export class FrameCanvas {
  readonly canvas = document.createElement('canvas')
  /** The video's pixels for each CSS pixel of the picture. */
  readonly scale: number
  readonly #picture: Size
  readonly #style: { color: string; background: string; fontFamily: string }

  /** `picture` is in CSS pixels, and `height` is that of the video. */
  constructor(picture: Size, height: number, hasMoment: boolean) {
    this.#picture = picture
    this.scale = height / (picture.height + (hasMoment ? STRIP : 0))
    // Encoders take only even sizes.
    this.canvas.width = 2 * Math.ceil((picture.width * this.scale) / 2)
    this.canvas.height = height
    const { color, backgroundColor, fontFamily } = getComputedStyle(document.body)
    this.#style = { color, background: backgroundColor, fontFamily }
  }

  paint(image: ImageBitmap, moment?: Moment): void {
    const context = this.canvas.getContext('2d', { alpha: false })
    if (!context) throw new Error('The browser has no memory left for a frame of this size.')
    const { scale, canvas } = this
    context.reset()
    context.fillStyle = this.#style.background
    context.fillRect(0, 0, canvas.width, canvas.height)
    // A legend that grows during a run makes the image larger than the first one.
    const height = Math.round(this.#picture.height * scale)
    const shrink = Math.min(1, canvas.width / image.width, height / image.height)
    context.drawImage(image, 0, 0, image.width * shrink, image.height * shrink)
    if (moment) this.#paintMoment(context, moment)
  }

  #paintMoment(context: CanvasRenderingContext2D, { text, fraction }: Moment): void {
    const length = this.#picture.width - 2 * MARGIN
    context.scale(this.scale, this.scale)
    context.translate(MARGIN, this.#picture.height)
    context.fillStyle = this.#style.color
    context.font = `600 18px ${this.#style.fontFamily}`
    context.fillText(text, 0, 22, length)
    context.fillRect(0, 32, length * fraction, 3)
    context.globalAlpha = 0.15
    context.fillRect(0, 32, length, 3)
  }
}
