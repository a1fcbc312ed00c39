import { GlyphError, sameValue, withOwnArrays, type RowFilter } from '#core'
import { GlyphObject, type GlyphObjectOptions } from '#three'
import { Contributions } from './contributions.js'
import { Store } from './store.js'

/** The row that the pointer or the keyboard is at, and where in the window. */
export interface Pointed {
  readonly index: number
  readonly clientX: number
  readonly clientY: number
  /** Whether the place moves with the glyph, as the keyboard's does. */
  readonly follows?: boolean
}

/** Gathers a field's props and what its children say into the options of its `GlyphObject`. */
export class FieldRegistry {
  readonly object: GlyphObject = new GlyphObject()
  readonly contributions = new Contributions()
  readonly pointed = new Store<Pointed | null>(null)
  /** The props of the last render. */
  props: GlyphObjectOptions = {}
  /** The options that the object has now. */
  applied?: GlyphObjectOptions
  /** Why the last props could not be applied. The field throws it. */
  failure?: { error: unknown }
  /** Asks the component for another selection. */
  onSelect: (rows: number[]) => void = () => {}

  /**
   * The selected rows, as those of the moment shown, and how to ask for others. A selection is
   * `active` even while this moment lacks the things that it follows.
   */
  get selection(): { rows: readonly number[]; active: boolean; set(rows: number[]): void } {
    const set = (rows: number[]) => {
      // The same indices may be other things at this moment, so the field first lets the old ones go.
      if (this.applied && sameValue(rows, this.applied.selected)) {
        this.applied = { ...this.applied, selected: [] }
        this.object.update(this.applied)
      }
      this.onSelect(rows)
    }
    return { rows: this.object.selected, active: !!this.applied?.selected?.length, set }
  }

  /** Makes the component render again and throw an error. */
  fail(error: unknown): void {
    this.failure = { error }
    this.contributions.touch()
  }

  /** The options for the object, or `undefined` if they equal those that it has. */
  changedOptions(spaceFilters: readonly RowFilter[]): GlyphObjectOptions | undefined {
    const { all } = this.contributions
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
      ...withOwnArrays(this.props),
      data: this.props.data,
      mappings: all.flatMap(({ mapping }) => mapping ?? []),
      marks: all.flatMap(({ mark }) => mark ?? []),
      filters: [...all.flatMap(({ filters }) => filters ?? []), ...spaceFilters],
      shape: shapes[0]?.family,
      shapeValue: shapes[0]?.value,
    }
    const last = this.applied
    // Rows may have been changed in place, so data is the same only if it is the same object.
    const sameData = last !== undefined && last.data === options.data
    return sameData && sameValue({ ...last, data: null }, { ...options, data: null })
      ? undefined
      : options
  }
}
