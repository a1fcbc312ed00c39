import type { Object3D } from 'three'
import { entriesOf, keysOf, RowReader } from '#core'
import type { GlyphObject } from '#three'
import type { FieldRegistry } from '../field/field-registry.js'
import { scopeOf } from '../field/scope.js'

/** The glyph that the keyboard is at. */
export interface Cursor {
  readonly field: FieldRegistry
  readonly index: number
  /** The row's key, if the field maps one, and the moment in which the row has that index. */
  readonly keyed?: { readonly key: string; readonly moment: Moment }
}

type Moment = GlyphObject['state']['target']['moments'][number]

const nearestMoment = ({ state: { target } }: GlyphObject) => target.moments[Math.round(target.mix)]

function cursorAt(field: FieldRegistry, index: number): Cursor {
  const { model, table } = field.object.state
  const column = model.timeline.key?.columnOf(table)
  const key = column ? keysOf(column)(index) : null
  if (key === null) return { field, index }
  return { field, index, keyed: { key, moment: nearestMoment(field.object) } }
}

/** The cursor on the same thing after a time step or new data, or `undefined` if that has gone. */
export function followKey(cursor: Cursor): Cursor | undefined {
  const { field, index, keyed } = cursor
  const variable = field.object.state.model.timeline.key
  const moment = nearestMoment(field.object)
  const { table, rows } = moment
  if (!keyed || !variable) return cursor
  if (table === keyed.moment.table && rows === keyed.moment.rows) return cursor
  if (table.length === 0) return undefined
  const keyOf = keysOf(variable.columnOf(table))
  // Of rows that share a key, the one that it is on already comes first.
  if (!rows && index < table.length && keyOf(index) === keyed.key) return cursorAt(field, index)
  for (let i = 0; i < (rows?.length ?? table.length); i++) {
    const row = rows?.[i] ?? i
    if (keyOf(row) === keyed.key) return cursorAt(field, row)
  }
  return undefined
}

/** The visible fields of a scene that keys can reach and the summary speaks of. */
export function fieldsIn(scene: Object3D): FieldRegistry[] {
  const fields: FieldRegistry[] = []
  scene.traverseVisible((object) => {
    const field = scopeOf(object)?.field
    if (field && !field.object.state.model.backdrop) fields.push(field)
  })
  return fields
}

/** The next glyph that is drawn, in the order of fields and rows. After the last comes the first. */
export function stepFrom(
  fields: readonly FieldRegistry[],
  cursor: Cursor | undefined,
  direction: 1 | -1,
): Cursor | undefined {
  const ordered = direction > 0 ? fields : [...fields].reverse()
  const at = cursor ? ordered.indexOf(cursor.field) : -1
  const whole = (field: FieldRegistry) => ({ field, index: -direction * Infinity })
  const later = cursor && at >= 0 ? [cursor, ...ordered.slice(at + 1).map(whole)] : []
  for (const { field, index: from } of [...later, ...ordered.map(whole)]) {
    const index = nextRow(field.object, from, direction)
    if (Number.isFinite(index)) return cursorAt(field, index)
  }
  return undefined
}

function nextRow({ state }: GlyphObject, from: number, direction: number): number {
  const { display, mix, table } = state
  const reader = new RowReader(display)
  // Where glyphs are in the order of their rows, the first that is found is the nearest.
  const inOrder = !display.from && !display.to.rows
  const end = direction > 0 ? 0 : display.count - 1
  const start = inOrder && Number.isFinite(from) ? Math.min(from, display.count - 1) : end
  let best = direction * Infinity
  for (let item = start; item >= 0 && item < display.count; item += direction) {
    const row = reader.read(item, mix) ? reader.rowIn(table) : -1
    if (row < 0 || direction * (row - from) <= 0) continue
    if (inOrder) return row
    if (direction * (row - best) < 0) best = row
  }
  return best
}

/** A glyph's values, as they are announced. */
export function announcementOf({ field, index }: Cursor, selected: boolean): string {
  const { model, table } = field.object.state
  const values = entriesOf(model, table, index).map(({ label, text }) => `${label}: ${text}.`)
  const [row, rows] = [index + 1, table.length].map((n) => n.toLocaleString('en'))
  return [...values, `Row ${row} of ${rows}${selected ? ', selected' : ''}.`].join(' ')
}
