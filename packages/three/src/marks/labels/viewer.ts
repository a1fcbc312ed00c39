import { Vector3, type WebGLRenderer } from 'three'
import { sameValue } from '#core'
import { BUDGET } from './effort.js'
import { fieldsAround, planesOf } from './field.js'
import { Layout, type Label, type LayoutRequest } from './layout.js'
import type { Picture } from './picture.js'
import { LabelSource, type LabelsMark } from './source.js'
import { labelStages } from './stage.js'

/** After this many milliseconds without a change, the view is at rest. */
const REST_MS = 200
/** A camera that turns by more radians than this in one frame has jumped to another view. */
const JUMP = 0.2

/** The inputs of a layout, to compare by value. */
interface Inputs {
  /** The options and the hover. A change to these shows at once. */
  readonly content: unknown
  /** The cameras, the fields' places and the time. These change smoothly. */
  readonly motion: unknown
  readonly direction: Vector3
}

/** Keeps the labels of one camera, or of a pair of eyes, up to date. It decides when to lay them out. */
export class Viewer {
  readonly #layout = new Layout()
  #inputs?: Inputs
  #changedAt = 0
  /** Whether the last layout was made in motion, and so has put changes off. */
  #isProvisional = false
  #timer?: ReturnType<typeof setTimeout>

  get labels(): readonly Label[] {
    return this.#layout.labels
  }

  /** With `whole`, as for an export, nothing is left to a later frame. */
  update(
    marks: readonly LabelsMark[],
    pictures: readonly Picture[],
    renderer: WebGLRenderer,
    whole: boolean,
  ): void {
    const last = this.#inputs
    const inputs = (this.#inputs = inputsOf(marks, pictures, renderer))
    const moved = !sameValue(last?.motion, inputs.motion)
    const isNew =
      !last ||
      !sameValue(last.content, inputs.content) ||
      last.direction.angleTo(inputs.direction) > JUMP
    const now = performance.now()
    const rests = whole || now - this.#changedAt >= REST_MS

    let plan: Pick<LayoutRequest, 'moving' | 'restart'> | undefined
    if (isNew || (whole && moved)) plan = { moving: false, restart: 'now' }
    else if (moved) plan = { moving: true, restart: 'when done' }
    else if (this.#isProvisional) plan = rests ? { moving: false, restart: 'now' } : undefined
    else if (!this.#layout.complete) plan = { moving: false, restart: 'no' }

    if (plan) {
      const effort = { steps: 0 }
      const budget = whole || !last ? BUDGET.whole : moved ? BUDGET.moving : BUDGET.still
      const sources = marks.map((mark) => new LabelSource(mark, pictures, renderer, effort))
      this.#layout.update({ ...plan, sources, pictures, effort, budget })
      this.#isProvisional = plan.moving
    }
    if (moved) this.#changedAt = now

    // A canvas that draws on demand needs another frame for what is left to do.
    clearTimeout(this.#timer)
    if (!this.#isProvisional && this.#layout.complete) return
    const wait = this.#isProvisional ? this.#changedAt + REST_MS + 1 - now : 0
    this.#timer = setTimeout(() => marks[0].field.emit('frame'), wait)
  }
}

function inputsOf(
  marks: readonly LabelsMark[],
  pictures: readonly Picture[],
  renderer: WebGLRenderer,
): Inputs {
  const fields = [...new Set(marks.flatMap(({ field }) => fieldsAround(field)))]
  const [, , x, , , , y, , , , z] = pictures[0].view.elements
  return {
    content: [
      marks.map((mark) => [mark.identity, mark.fontsLoaded, labelStages.get(mark.field)?.hovered]),
      fields.map(({ state }) => state.target.plan.field),
    ],
    motion: [
      pictures.map((picture) => ({
        ...picture,
        view: picture.view.elements,
        projection: picture.projection.elements,
      })),
      marks.map(({ matrixWorld, mix }) => [matrixWorld.toArray(), mix]),
      fields.map((field) => [
        field.state.mix,
        field.state.layers.map(({ display }) => numberOf(display)),
        planesOf(field, renderer).map(({ normal, constant }) => [...normal, constant]),
      ]),
    ],
    direction: new Vector3(x, y, z),
  }
}

const numbers = new WeakMap<object, number>()
let lastNumber = 0

/** Stands for a plain object, so that it is compared by identity and not field by field. */
function numberOf(object: object): number {
  if (!numbers.has(object)) numbers.set(object, ++lastNumber)
  return numbers.get(object) ?? 0
}
