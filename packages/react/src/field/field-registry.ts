import { GlyphError, sameValue, withOwnArrays, type RowFilter } from '#core'
import { GlyphObject, type GlyphObjectOptions } from '#three'
import { Store } from '../hooks/store.js'
import { Contributions } from './contributions.js'

/** The row that the pointer or the keyboard is at, and where in the window. */
export interface PointedRow {
  readonly index: number
  readonly clientX: number
  readonly clientY: number
  /** Whether the position moves with the glyph, as that of the keyboard's cursor does. */
  readonly follows?: boolean
}

/** Gathers a field's props and its children's contributions into the options of its `GlyphObject`. */
export class FieldRegistry {
  readonly object: GlyphObject = new GlyphObject()
  readonly contributions = new Contributions()
  readonly pointed = new Store<PointedRow | null>(null)
  /** The props of the last render. */
  props: GlyphObjectOptions = {}
  /** The options that the object has now. */
  applied?: GlyphObjectOptions
  /** Why the last props could not be applied. The field throws it. */
  failure?: { error: unknown }
  /** Asks the component for another selection. */
  onSelect: (rows: number[]) => void = () => {}

  constructor() {
    // The grab pointer of @react-three/xr measures each mesh by its geometry. A mark's has no
    // positions, which gives a hit at a distance of NaN that turns the controller's ray off.
    for (const marks of this.object.children) Object.assign(marks, { pointerEvents: 'none' })
  }

  /**
   * The selected rows of the time step that is shown, and how to ask for others. A selection is
   * `active` even while this step has none of the selected keys.
   */
  get selection(): { rows: readonly number[]; active: boolean; set(rows: number[]): void } {
    const set = (rows: number[]) => {
      // At another step or in new data the same indices may mean other keys, so those are cleared first.
      if (this.applied && sameValue(rows, this.applied.selected)) {
        this.applied = { ...this.applied, selected: [] }
        this.object.update(this.applied)
      }
      this.onSelect(rows)
    }
    const { selection } = this.object.state
    const active = !!selection && (selection.rows.length > 0 || !!selection.awaited)
    return { rows: this.object.selected, active, set }
  }

  /** Makes the component render again and throw an error. */
  fail(error: unknown): void {
    this.failure = { error }
    this.contributions.requestRender()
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
