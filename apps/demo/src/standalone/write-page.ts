import { GlyphError, type Table } from 'glyphfield/core'
import { nextTask } from '../shell/next-task.js'
import { countOf, formatCount } from '../ui/format.js'
import type { View } from '../view/view.js'
import { writeBlocks } from './data-blocks.js'
import type { Caption, PackedPage } from './packed-page.js'
import { packTable, type PackedStep, type TablePart } from './packed-table.js'
import { pageHtml, type Viewer } from './page-html.js'
import { serialize } from './serialize.js'
import type { SharedPart } from './shared-parts.js'

const MEGABYTE = 1_000_000

/** While it opens a page, a browser holds the data several times: as text, as bytes, and unpacked. */
export const MOST_BYTES = 200 * MEGABYTE

export interface PageRequest {
  readonly caption: Caption
  readonly view: View
  readonly parts: readonly SharedPart[]
  readonly outline?: Table
  readonly viewer: Viewer
}

export interface WriteOptions {
  readonly signal?: AbortSignal
  readonly onProgress?: (fraction: number) => void
  /** The most data that a page may hold, before it is compressed. */
  readonly mostBytes?: number
}

/** Makes the HTML file. Reading the tables is the first half of the progress, compressing the second. */
export async function writePage(request: PageRequest, options: WriteOptions = {}): Promise<Blob> {
  const { caption, view, parts, outline, viewer } = request
  const { signal, onProgress, mostBytes = MOST_BYTES } = options
  async function pause(fraction: number): Promise<void> {
    onProgress?.(fraction)
    await nextTask()
    signal?.throwIfAborted()
  }

  // A series is counted step by step, so that one too large is refused before all of it is loaded.
  const allSteps = parts.reduce((sum, { table }) => sum + (table.series?.length ?? 1), 0)
  const counted = new Set<ArrayBufferView>()
  let [steps, bytes] = [0, 0]
  async function count(step: PackedStep, part: SharedPart): Promise<void> {
    for (const piece of serialize(step)) {
      // Steps may share an array, which is stored once.
      if (!counted.has(piece)) bytes += piece.byteLength
      counted.add(piece)
    }
    if (bytes > mostBytes) throw tooLarge(part, mostBytes)
    await pause(++steps / allSteps / 2)
  }

  const datasets: PackedPage['datasets'][number][] = []
  for (const part of parts) {
    const table = await packTable(part, (step) => count(step, part))
    datasets.push({ title: part.title, origin: part.origin, table })
  }
  const coastlines = outline && (await packTable(whole(outline)))
  const page: PackedPage = { caption, view, datasets, outline: coastlines }
  const blocks = await writeBlocks(serialize(page), (fraction) => pause((1 + fraction) / 2))
  signal?.throwIfAborted()
  return pageHtml(caption.title, blocks, viewer)
}

const whole = (table: Table): TablePart => ({ table, columns: table.names, withTopology: false })

function tooLarge({ title, table, columns }: SharedPart, mostBytes: number): GlyphError {
  const { series } = table
  const steps = series ? ` in each of ${formatCount(series.length)} time steps` : ''
  const amount = `${countOf(columns.length, 'column')} of ${countOf(table.length, 'row')}${steps}`
  const fewer = series ? 'rows or time steps' : 'rows'
  return new GlyphError(
    'large-page',
    `This page would be too large for a browser to open: with ${amount} from “${title}”, its data ` +
      `is over ${formatCount(mostBytes / MEGABYTE)} MB. Map fewer columns, open a file with fewer ` +
      `${fewer}, or save a picture or a video. Filters do not make a page smaller.`,
  )
}
