import type { Table } from 'glyphfield/core'
import type { Dataset } from '../data/dataset.js'
import type { View } from '../view/view.js'
import { unpackTable, type PackedTable } from './packed-table.js'

/** The texts round the picture. */
export interface Caption {
  readonly title: string
  readonly description: string
  readonly credit: string
}

/** All that a saved page shows. */
export interface Page {
  readonly caption: Caption
  readonly view: View
  readonly datasets: readonly Dataset[]
  /** The coastlines' rows, if the view draws them. */
  readonly outline?: Table
}

/** A page as data that `serialize` takes. */
export interface PackedPage extends Pick<Page, 'caption' | 'view'> {
  readonly datasets: readonly (Pick<Dataset, 'title' | 'origin'> & { table: PackedTable })[]
  readonly outline?: PackedTable
}

export const unpackPage = ({ datasets, outline, ...rest }: PackedPage): Page => ({
  ...rest,
  datasets: datasets.map((dataset) => ({ ...dataset, table: unpackTable(dataset.table) })),
  outline: outline && unpackTable(outline),
})
