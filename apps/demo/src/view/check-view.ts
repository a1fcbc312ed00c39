import { GlyphError, rowFilter, type FilterSpec, type Table } from 'glyphfield/core'
import { GlyphObject } from 'glyphfield/three'
import { familyOf } from './families.js'
import { mappingsOf } from './mappings.js'
import { invalidView } from './view-file.js'
import { columnsOf, type View } from './view.js'

const MOST_LISTED = 6

/** Throws unless a view from outside can be drawn with a table, which `title` names. */
export function checkView(view: View, table: Table, title: string): void {
  const lacking = columnsOf(view).filter((name) => !table.has(name))
  if (lacking.length > 0) {
    const listed = lacking.slice(0, MOST_LISTED).map((name) => `“${name}”`)
    if (lacking.length > MOST_LISTED) listed.push(`${lacking.length - MOST_LISTED} more`)
    const home = 'file' in view.data ? view.data.file : view.data.example
    throw new GlyphError(
      'other-columns',
      `This view needs ${lacking.length > 1 ? 'the columns' : 'the column'} ` +
        `${new Intl.ListFormat('en').format(listed)}, which ${title} lacks. ` +
        `It was made for “${home}”: open that data to see it.`,
    )
  }
  const beyond = table.series ? undefined : view.selected?.find((row) => row >= table.length)
  if (beyond !== undefined) {
    throw invalidView(`it selects row ${beyond}, but ${title} has only ${table.length} rows.`)
  }
  try {
    // A field that is never drawn is the one judge of which mappings suit which columns.
    const [mappings, shape] = [mappingsOf(view), view.shape && familyOf(view.shape)]
    const sides = Object.entries(view.box ?? {}).map(([channel, range]) => ({ channel, range }))
    const filters = [...(view.filters ?? []), ...(sides as FilterSpec[])].map(rowFilter)
    const { fit, aspect } = view
    new GlyphObject({ data: table, mappings, shape, filters, fit, aspect }).dispose()
  } catch (error) {
    throw error instanceof GlyphError ? invalidView(error.message, error) : error
  }
}
