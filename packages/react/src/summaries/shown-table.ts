import {
  columnLike,
  componentOf,
  COUNT_MAPPINGS,
  dateColumn,
  placeMappings,
  numberColumn,
  outputOf,
  quantitiesOf,
  SUMMARY_NAMES,
  tableOf,
  uniqueNames,
  vectorColumn,
  zipColumns,
  type Column,
  type Model,
  type Table,
} from '#core'
import type { Answer, Whole } from './ask-source.js'
import { scalesOfAxes } from './shown-axes.js'
import type { SteadyDomains } from './steady-domains.js'

/** What all tables of one source share. */
export interface Setting {
  readonly by: string | readonly string[]
  readonly whole: Whole
  readonly domains: SteadyDomains
}

type Named = readonly [string, Column]

/** The most of a cell's width that the glyph of a row takes, since a cell may hold many. */
const ROW_SHARE = 0.4
/** How much of it the glyphs of a volume take if all have one size, so that the eye gets past. */
const EVEN_SHARE = 0.55

/**
 * An answer as a field gets it. Cells and rows have the same columns, so that one set of mappings
 * serves both: those of a summary, and those of `by` under their own names.
 */
export function shownTable(answer: Answer, setting: Setting, glyphScale: number): Table {
  const { by, whole, domains } = setting
  const { unit, table: given, problems } = answer
  const parts = coordinatesOf(answer, setting).map(({ values }, k) =>
    (whole.dated[k] ? dateColumn : numberColumn)(values),
  )
  const position = zipColumns(parts)
  const axes = typeof by === 'string' ? undefined : by
  const places = axes?.map((name, k): Named => [name, parts[k]]) ?? [[by as string, position]]
  const own = unit === 'cell' ? SUMMARY_NAMES : [by].flat()
  const { length } = given
  const isVolume = parts.length === 3
  const columns: Named[] = [
    ['position', position],
    [
      'count',
      unit === 'cell' ? given.column('count') : numberColumn(new Uint8Array(length).fill(1)),
    ],
    [
      'spread',
      unit === 'cell' ? given.column('spread') : vectorColumn(new Uint8Array(6 * length), 6),
    ],
    ...given.names
      .filter((name) => !own.includes(name))
      .map((name): Named => [name, given.column(name)]),
    ...(by === 'position' ? [] : places),
  ]
  const names = uniqueNames(columns.map(([name]) => name))
  const table: Table = tableOf(
    columns.map(([, column], k) => [names[k], column]),
    {
      problems,
      mappings: [
        ...placeMappings(axes && names.slice(-axes.length)),
        ...(unit === 'cell' ? COUNT_MAPPINGS : []),
      ],
      summary: { unit, axes, links: given.extras.summary?.links },
      spanned: (from) => domains.spanned(table, from),
      glyphSize(usual, model) {
        const cell = cellSize(model, table, answer, whole) || usual
        const widest =
          cell * (unit === 'row' ? ROW_SHARE : isVolume && !model.scales.size ? EVEN_SHARE : 1)
        // A 2D view shrinks glyphs as it zooms, and these are already as small as that needs.
        return (unit === 'cell' ? widest : Math.min(usual, widest)) / glyphScale
      },
    },
  )
  return table
}

function coordinatesOf({ unit, table }: Answer, { by, whole }: Setting): Column[] {
  if (unit === 'row' && typeof by !== 'string') {
    return by.map((name) => quantitiesOf(table.column(name)))
  }
  const vectors = table.column(unit === 'row' ? (by as string) : 'position')
  return whole.bins.map((_, k) => componentOf(vectors, k))
}

/** The side of a cube as large as a cell, in the scene's units. NaN if no axis has a length. */
function cellSize(model: Model, table: Table, { grid }: Answer, whole: Whole): number {
  const sides = scalesOfAxes(model, table).flatMap((scale, k) => {
    if (!scale) return []
    const length = Math.abs(outputOf(scale, grid.max[k]) - outputOf(scale, grid.min[k]))
    // The grid's own cells may have been cut thin by the subset box.
    const width = (whole.max[k] - whole.min[k]) / (whole.bins[k] * grid.zoom)
    const side = (length * width) / (grid.max[k] - grid.min[k])
    return side > 0 ? [side] : []
  })
  return Math.exp(sides.reduce((sum, side) => sum + Math.log(side), 0) / sides.length)
}

/**
 * What is shown where no rows are in view: one cell whose count is 0, and whose other values are
 * missing. A field with no rows at all would have no axes, and no subset box to drag back.
 */
export function emptyCell(like: Table, setting: Setting): Table {
  const position = like.column('position')
  const emptied = (column: Column, value = NaN) =>
    columnLike(column, new Float64Array(column.size).fill(value))
  const parts = position.parts?.map((part) => emptied(part)) ?? []
  const noPosition = zipColumns(parts)
  const columnOf = (name: string) => {
    const column = like.column(name)
    if (column === position) return noPosition
    return (
      parts[position.parts?.indexOf(column) ?? -1] ?? emptied(column, name === 'count' ? 0 : NaN)
    )
  }
  const table: Table = tableOf(
    like.names.map((name) => [name, columnOf(name)]),
    {
      mappings: like.mappings,
      summary: { unit: 'cell', axes: like.extras.summary?.axes, links: noLinks(like) },
      spanned: (from) => setting.domains.spanned(table, from),
    },
  )
  return table
}

function noLinks({ extras }: Table) {
  const links = extras.summary?.links
  return links && { ...links, sourceRows: () => [], summaryRows: () => [] }
}
