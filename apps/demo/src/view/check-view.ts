import { GlyphError, rowFilter, type FilterSpec, type MappingSpec } from 'glyphfield/core'
import * as three from 'glyphfield/three'
import { valuesOf, type Tag } from '../code/print-jsx.js'
import { columnsOffered } from './derive.js'
import { familyOf } from './families.js'
import type { LayerTags } from './layer-tags.js'
import type { Origin } from './origin.js'
import { layersOf, readsOf, type Read, type Tables } from './reads.js'
import { tagsOf } from './tags.js'
import { invalidView } from './view-file.js'
import type { View } from './view.js'

const MOST_LISTED = 6

const NO_CELLS =
  'A summary needs different columns of numbers or dates on two or three axes, or a position, and no time. ' +
  'None of them may be called count or spread.'

const MARK_FUNCTIONS: Partial<Record<string, (options: never) => three.Mark>> = {
  Lines: three.linesMark,
  Links: three.linksMark,
  Trails: three.trailsMark,
  DropLines: three.dropLinesMark,
  ErrorBars: three.errorBarsMark,
  Labels: three.labelsMark,
  Surface: three.surfaceMark,
  Isosurface: three.isosurfaceMark,
  Streamlines: three.streamlinesMark,
}

export const nameOf = (origin: Origin) => ('file' in origin ? origin.file : origin.example)

/** Throws unless a view from outside can be drawn with its tables, which `titleOf` names. */
export function checkView(view: View, tables: Tables, titleOf: (data: Origin) => string): void {
  for (const read of readsOf(view)) checkColumns(read, tables, titleOf(read.data))
  for (const { data, selected } of layersOf(view)) {
    const { series, length } = tables(data)
    const beyond = series ? undefined : selected?.find((row) => row >= length)
    if (beyond !== undefined) {
      throw invalidView(`it selects row ${beyond}, but ${titleOf(data)} has only ${length} rows.`)
    }
  }
  const refusal = refusalOf(view, tables)
  if (refusal) throw invalidView(refusal.message, refusal)
}

function checkColumns({ data, columns }: Read, tables: Tables, title: string): void {
  const lacking = columns.filter((name) => !tables(data).has(name))
  if (lacking.length === 0) return
  const listed = lacking.slice(0, MOST_LISTED).map((name) => `“${name}”`)
  if (lacking.length > MOST_LISTED) listed.push(`${lacking.length - MOST_LISTED} more`)
  throw new GlyphError(
    'other-columns',
    `This view needs ${lacking.length > 1 ? 'the columns' : 'the column'} ` +
      `${new Intl.ListFormat('en').format(listed)}, which ${title} lacks. ` +
      `It was made for “${nameOf(data)}”: open that data to see it.`,
  )
}

/** Why the library would not draw a view. A space that is never drawn is the one judge of that. */
export function refusalOf(view: View, tables: Tables): GlyphError | undefined {
  let space: three.SpaceObject | undefined
  try {
    const { up, fit, aspect } = view
    space = new three.SpaceObject({ up, fit, aspect })
    for (const tags of tagsOf(view, tables).layers) space.add(fieldOf(tags, view, tables))
    return undefined
  } catch (error) {
    if (error instanceof GlyphError) return error
    throw error
  } finally {
    space?.dispose()
  }
}

function fieldOf({ layer, table, summary, children }: LayerTags, { box }: View, tables: Tables) {
  const propsOf = (wanted: string) =>
    children.filter(({ name }) => name === wanted).map(({ props }) => valuesOf(props))
  if (layer.summary && !summary) throw new GlyphError('invalid-argument', NO_CELLS)
  const sides = Object.entries(box ?? {}).map(([channel, range]) => ({ channel, range }))
  const mappings = propsOf('MappingNode') as MappingSpec[]
  // The cells of a summary arrive later, so its rows are judged in their place.
  const data = layer.summary ? columnsOffered(layer, tables(layer.data)) : table
  return new three.GlyphObject({
    data,
    mappings: mappings.filter(({ from }) => typeof from !== 'string' || data.has(from)),
    backdrop: layer.backdrop,
    shape: layer.shape && familyOf(layer.shape),
    filters: ([...propsOf('Filter'), ...sides] as FilterSpec[]).map(rowFilter),
    marks: children.flatMap(markOf),
  })
}

function markOf({ name, props }: Tag): three.Mark[] {
  const options = Object.entries(valuesOf(props)).filter(([key]) => key !== 'handles')
  const create = MARK_FUNCTIONS[name]
  return create ? [create(Object.fromEntries(options) as never)] : []
}
