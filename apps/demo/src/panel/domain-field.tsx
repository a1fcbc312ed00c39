import type { Column } from 'glyphfield/core'
import { useState } from 'react'
import { histogramOf } from '../data/histogram.js'
import { Fault, Row, TextField } from '../ui/fields.js'
import { formatExact, formatQuantity, parseQuantity } from '../ui/format.js'
import type { Encoding } from '../view/view.js'

interface DomainFieldProps {
  encoding: Encoding
  /** The column whose extent stands in for an end that is left blank, if there is one. */
  column?: Column
  onChange: (domain?: number[]) => void
}

/** The two ends of a scale. Ends that cannot be used stay in their fields, with the reason. */
export function DomainField({ encoding: { domain, scale }, column, onChange }: DomainFieldProps) {
  const [refused, setRefused] = useState<{ texts: string[]; reason: string }>()
  const dated = column?.type === 'date'
  const histogram = column && histogramOf(column)
  const extent = histogram ? [histogram.min, histogram.max] : []
  const format = (end: unknown) =>
    typeof end === 'number' ? formatExact(end, dated) : String(end ?? '')
  const texts = refused?.texts ?? [domain?.[0], domain?.at(-1)].map(format)

  const commit = (next: string[]) => {
    const blank = next.map((text) => text.trim() === '')
    const ends = next.map((text, i) => (blank[i] ? extent[i] : parseQuantity(text, dated)))
    const cleared = blank.every(Boolean)
    const reason = cleared ? undefined : faultOf(ends, dated, scale === 'log')
    setRefused(reason === undefined ? undefined : { texts: next, reason })
    if (reason === undefined) onChange(cleared ? undefined : ends)
  }
  return (
    <>
      <Row label="Domain">
        {(id) => (
          <div className="inline">
            {['from', 'to'].map((end, i) => (
              <TextField
                key={end}
                id={i === 0 ? id : undefined}
                aria-label={`Domain ${end}`}
                aria-invalid={refused !== undefined}
                value={texts[i]}
                placeholder={histogram ? formatQuantity(extent[i], dated) : 'auto'}
                onCommit={(text) => commit(texts.with(i, text))}
              />
            ))}
          </div>
        )}
      </Row>
      {refused && <Fault>{refused.reason}</Fault>}
    </>
  )
}

function faultOf(ends: readonly number[], dated: boolean, logarithmic: boolean) {
  if (!ends.every(Number.isFinite)) {
    return `Give both ends as ${dated ? 'dates, such as 2020-03-31' : 'numbers'}.`
  }
  if (ends[0] === ends[1]) return 'Give two different ends.'
  if (logarithmic && Math.min(...ends) <= 0) return 'A logarithmic scale needs ends above zero.'
  return undefined
}
