import type { RootState } from '@react-three/fiber'
import {
  GlyphError,
  sameValue,
  withOwnArrays,
  type MappingSpec,
  type RowFilter,
  type ShapeFamily,
} from '#core'
import { GlyphObject, type GlyphObjectOptions } from '#three'
import { Store } from './store.js'

/** What one child adds to its field. */
export interface Contribution {
  readonly mapping?: MappingSpec
  readonly filters?: readonly RowFilter[]
  readonly shape?: { readonly family: ShapeFamily; readonly value?: number }
  /** Asks the field to keep `pointed` up to date. */
  readonly pointing?: boolean
  /** Lets clicks select, and clear the selection. */
  readonly selecting?: boolean
  /** Asks a view to leave room round the field, as a share of its size. */
  readonly margin?: number
  /** The pixels that it covers from each side of the canvas, which a view keeps the field out of. */
  readonly covers?: Partial<Record<Side, number>>
}

export type Side = 'left' | 'right' | 'top' | 'bottom'

/** The glyph that the pointer or the keyboard is at, and where in the window. */
export interface Pointed {
  readonly index: number
  readonly clientX: number
  readonly clientY: number
  /** Whether the place moves with the glyph, as the keyboard's does. */
  readonly follows?: boolean
}

const registries = new WeakMap<object, Registry>()

/** The registry behind a `<GlyphField>`'s `ref`. */
export const registryOf = (object: object): Registry | undefined => registries.get(object)

/** Gathers what a field's children say, so that all changes of one commit are one update. */
export class Registry {
  readonly object: GlyphObject = new GlyphObject()
  readonly pointed = new Store<Pointed | null>(null)
  /** Counts the changes that children have made. */
  readonly version = new Store(0)
  /** Reads the state of the canvas that the field is mounted in. */
  root?: () => RootState
  readonly #contributions = new Map<object, Contribution>()
  #applied?: GlyphObjectOptions
  #select: (rows: number[]) => void = () => {}

  constructor() {
    registries.set(this.object, this)
  }

  get all(): Contribution[] {
    return [...this.#contributions.values()]
  }

  contribute(child: object, contribution: Contribution | undefined): void {
    if (sameValue(this.#contributions.get(child), contribution)) return
    if (contribution) this.#contributions.set(child, contribution)
    else this.#contributions.delete(child)
    this.version.set(this.version.get() + 1)
  }

  /**
   * The selected rows, as those of the moment shown, and how to ask for others. A selection is
   * `active` even while this moment lacks the things that it follows.
   */
  get selection(): { rows: readonly number[]; active: boolean; set(rows: number[]): void } {
    const set = (rows: number[]) => {
      // The same indices may be other things at this moment, so the field first lets the old ones go.
      const last = this.#applied
      if (last && sameValue(rows, last.selected))
        this.object.update((this.#applied = { ...last, selected: [] }))
      this.#select(rows)
    }
    return { rows: this.object.selected, active: !!this.#applied?.selected?.length, set }
  }

  offerSelection(set: (rows: number[]) => void): void {
    this.#select = set
  }

  /** Updates the object, unless all is equal by value to the last time. */
  apply(props: GlyphObjectOptions): void {
    const { all } = this
    const shapes = all.flatMap(({ shape }) => shape ?? [])
    if (shapes.length > 1) {
      const names = shapes.map(({ family }) => family.name).join(' and ')
      const remedy = 'Keep one, or use a ShapeSet for several solids.'
      throw new GlyphError(
        'shape-conflict',
        `A field has ${shapes.length} shapes: ${names}. ${remedy}`,
      )
    }
    const options: GlyphObjectOptions = {
      ...withOwnArrays(props),
      data: props.data,
      mappings: all.flatMap(({ mapping }) => mapping ?? []),
      filters: all.flatMap(({ filters }) => filters ?? []),
      shape: shapes[0]?.family,
      shapeValue: shapes[0]?.value,
    }
    const last = this.#applied
    // Rows may have been changed in place, so data is the same only if it is the same object.
    const sameData = last !== undefined && last.data === options.data
    if (sameData && sameValue({ ...last, data: null }, { ...options, data: null })) return
    this.object.update(options)
    this.#applied = options
  }
}
