import type { Report } from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { useId } from 'react'
import { Button } from '../ui/button.js'
import { countOf, formatCount } from '../ui/format.js'
import { notesOf } from './notes.js'

interface StatusProps {
  report?: Report
  /** Whether the rows are those of all moments, and not of the one shown. */
  overTime: boolean
  /** Where the glyphs stand for cells: the table that is drawn, and how many rows the data has. */
  summary?: { cells: Table; rows: number }
  credit: string
}

function drawnText({ rows, drawn }: Report, summary: StatusProps['summary']): string {
  const some = (part: number, all: number, noun: string) =>
    `${part === all ? '' : `${formatCount(part)} of `}${countOf(all, noun)}`
  if (!summary?.cells.has('count')) return `${some(drawn, rows, 'row')} drawn`
  const counted = [...summary.cells.column('count').values].reduce((sum, count) => sum + count, 0)
  const rest = counted < summary.rows ? '; the rest lie outside the axes or the view' : ''
  return `${some(counted, summary.rows, 'row')} drawn as ${some(drawn, rows, 'glyph')}${rest}`
}

/** How many rows are drawn, what is wrong with the others, and whose data it is. */
export function Status({ report, overTime, summary, credit }: StatusProps) {
  const id = useId()
  const notes = notesOf(report?.problems ?? [])
  return (
    <div className="status">
      <span role="status">
        {report && `${drawnText(report, summary)}${overTime ? ', each at its time' : ''}`}
      </span>
      {notes.length > 0 && (
        <>
          <Button popoverTarget={id}>{`${countOf(notes.length, 'note')} on the data`}</Button>
          <ul id={id} popover="auto" className="notes">
            {notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        </>
      )}
      <span className="credit">{credit}</span>
    </div>
  )
}
