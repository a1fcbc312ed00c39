/** The width of the outline round a text, in multiples of the font's size. */
export const HALO = 0.17
/** A longer text is cut short. This is in multiples of the font's size too. */
const LONGEST = 22
/** No more of a text than this is measured. */
const MOST_CHARACTERS = 400
const MOST_REMEMBERED = 4096

export interface Font {
  readonly size: number
  readonly family: string
  readonly weight: number
}

/** One line of text, and the box that holds it and its outline, in CSS pixels. */
export interface TextBox {
  readonly text: string
  readonly font: Font
  readonly width: number
  readonly height: number
  /** From the top of the box. */
  readonly baseline: number
}

export const cssOf = ({ weight, size, family }: Font) => `${weight} ${size}px ${family}`

/** A text between Unicode's isolate marks, with which its first letter sets its direction. */
export const isolated = (text: string) => `\u2068${text}\u2069`

/** A canvas in main memory, from which a texture is filled without a wait for the GPU. */
export function createContext(width: number, height: number) {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  if (!context)
    throw new Error(`Labels: the browser gave no canvas of ${width} × ${height} pixels.`)
  return context
}

let probe: OffscreenCanvasRenderingContext2D | undefined
let segmenter: Intl.Segmenter | undefined

/** Measures texts in one font, and remembers the latest. */
export class TextMeasurer {
  readonly #font: Font
  readonly #widest: number
  readonly #boxes = new Map<string, TextBox>()

  /** A text is cut short to fit in `room` pixels. */
  constructor(font: Font, room: number) {
    this.#font = font
    this.#widest = Math.min(LONGEST * font.size, room)
  }

  has(text: string): boolean {
    return this.#boxes.has(text)
  }

  boxOf(text: string): TextBox {
    let box = this.#boxes.get(text)
    if (box) return box
    if (this.#boxes.size >= MOST_REMEMBERED) this.#boxes.clear()
    const line = text.slice(0, MOST_CHARACTERS).replace(/\s+/g, ' ').trim()
    box = this.#measure(line)
    if (box.width > this.#widest) box = this.#shortened(line)
    this.#boxes.set(text, box)
    return box
  }

  /** Cuts between whole letters, so that no accent is lost and no emoji falls apart. */
  #shortened(line: string): TextBox {
    segmenter ??= new Intl.Segmenter()
    const ends = Array.from(segmenter.segment(line), ({ index }) => index)
    const boxTo = (count: number) => this.#measure(`${line.slice(0, ends[count]).trimEnd()}…`)
    let [fitting, tooMany] = [1, ends.length]
    while (tooMany - fitting > 1) {
      const count = (fitting + tooMany) >> 1
      if (boxTo(count).width > this.#widest) tooMany = count
      else fitting = count
    }
    return boxTo(fitting)
  }

  #measure(text: string): TextBox {
    const font = this.#font
    probe ??= createContext(1, 1)
    probe.font = cssOf(font)
    const metrics = probe.measureText(isolated(text))
    // Some scripts reach past the usual line, and stacked accents could reach without end.
    const reach = (actual: number, usual: number) =>
      Math.ceil(Math.min(Math.max(actual, usual * font.size), 2 * font.size) + HALO * font.size)
    const baseline = reach(metrics.actualBoundingBoxAscent, 0.8)
    const height = baseline + reach(metrics.actualBoundingBoxDescent, 0.22)
    return { text, font, baseline, height, width: Math.ceil(metrics.width + 2 * HALO * font.size) }
  }
}
