import type { ReadContext } from '../read-context.js'
import { RecordScanner, WHOLE_LINE } from './record-scanner.js'

/** The keyword that starts each further part of a file, on a line among the rows. */
export const TECPLOT_ZONE = 'ZONE'
const MAX_HEADER_LINES = 1000

/** The names that a Tecplot file declares, and where its numbers start. */
export interface TecplotHeader {
  readonly names: readonly string[]
  readonly at: number
  readonly nextLine: number
}

/** Reads the lines above the numbers of a Tecplot file. Gives undefined for any other text. */
export function readTecplotHeader(
  bytes: Uint8Array,
  context: ReadContext,
): TecplotHeader | undefined {
  const lines = new RecordScanner(bytes, WHOLE_LINE, 1)
  let text = ''
  while (lines.line < MAX_HEADER_LINES && lines.next()) {
    const line = lines.asLine()
    if (/^[-+.\d]/.test(line)) break
    if (line === '' || line[0] === '#') continue
    if (text === '' && !/^(title|filetype|variables)\s*=/i.test(line)) return undefined
    text += `${line}\n`
  }
  const list = /^variables\s*=([^]*?)(?=^(?:zone|\w*auxdata)\b|$(?![^]))/im.exec(text)?.[1]
  const isTecplot = /^(zone\b|variables\s*=\s*["'])/im.test(text)
  if (!list || !isTecplot || lines.line >= MAX_HEADER_LINES) return undefined
  if (/\b(f|datapacking|zonetype)\s*=\s*(block|fe)/i.test(text)) {
    throw context.unsupported(
      'Tecplot data in blocks or with finite elements',
      'Save it as an ordered zone of points, or as VTK.',
    )
  }
  const names = Array.from(list.matchAll(/"([^"]*)"|'([^']*)'|[^\s,]+/g), (found) =>
    (found[1] ?? found[2] ?? found[0]).trim(),
  )
  return { names, at: lines.start, nextLine: lines.line }
}
