import type { GlyphObject, Report } from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { useId } from 'react'
import type { Scene } from '../data/scene.js'
import { Button } from '../ui/button.js'
import { countOf, formatCount } from '../ui/format.js'
import { layersOf } from '../view/reads.js'
import { notesOf } from './notes.js'

interface StatusProps {
  report?: Report
  scene: Scene
  /** That of the first layer. */
  field: GlyphObject | null
  credit: string
}

function drawnText({ rows, drawn }: Report, { view, dataset }: Scene, cells?: Table): string {
  const some = (part: number, all: number, noun: string) =>
    `${part === all ? '' : `${formatCount(part)} of `}${countOf(all, noun)}`
  const layers = layersOf(view)
  const noun = layers.some(({ summary }) => summary) ? 'glyph' : 'row'
  const when = layers.some(({ channels }) => channels.time) ? ', each at its time' : ''
  if (view.layers || !view.summary || !cells?.has('count'))
    return `${some(drawn, rows, noun)} drawn${when}`
  const counted = [...cells.column('count').values].reduce((sum, count) => sum + count, 0)
  const all = dataset.table.length
  const rest = counted < all ? '; the rest have no place in this view' : ''
  return `${some(counted, all, 'row')} drawn as ${some(drawn, rows, noun)}${rest}`
}

/** How many rows are drawn, what is wrong with the others, and whose data it is. */
export function Status({ report, scene, field, credit }: StatusProps) {
  const id = useId()
  const notes = notesOf(report?.problems ?? [])
  return (
    <div className="status">
      <span role="status">{report && drawnText(report, scene, field?.table)}</span>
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
