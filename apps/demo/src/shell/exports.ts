import { GlyphError } from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { writeCsv } from 'glyphfield/io'
import { dataFileOf } from '../code/app-code.js'
import { layersOf } from '../view/reads.js'
import { writeView } from '../view/view-file.js'
import { LONGEST_LINK, writeLink } from '../view/view-link.js'
import type { View } from '../view/view.js'

/** What a download is named after: a view, or one of its layers. */
type Named = Pick<View, 'data'>

const stemOf = ({ data }: Named) => dataFileOf(data).replace(/\.\w+(\.gz)?$/, '')

export function download(view: Named, ending: string, content: Blob | string): void {
  const href = URL.createObjectURL(new Blob([content]))
  Object.assign(document.createElement('a'), { href, download: stemOf(view) + ending }).click()
  // Some browsers read the address only after the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

export const saveView = (view: View) => download(view, '.view.json', `${writeView(view, 2)}\n`)

export const saveCsv = (view: Named, table: Table, rows?: readonly number[]) =>
  download(view, rows ? '-selection.csv' : '.csv', writeCsv(table, { rows }))

export function linkTo(view: View): string {
  const hash = writeLink({ view })
  if (hash.length <= LONGEST_LINK) return new URL(hash, location.href).href
  const remedy = layersOf(view).some(({ selected }) => selected)
    ? 'Clear the selection, or save'
    : 'Save'
  throw new GlyphError('long-link', `This view is too large for a link. ${remedy} it as a file.`)
}

/** False where the browser refuses, as it does on a page that is not served securely. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    return false
  }
}
