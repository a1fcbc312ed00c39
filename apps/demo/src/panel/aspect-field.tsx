import { useState } from 'react'
import { Fault, Row, TextField } from '../ui/fields.js'
import { formatExact, parseQuantity } from '../ui/format.js'
import type { View } from '../view/view.js'

interface AspectFieldProps {
  aspect: View['aspect']
  /** Whether the box has the data's own proportions, so that a blank side is not 1. */
  contained: boolean
  onChange: (aspect: NonNullable<View['aspect']>) => void
}

/** The three sides of the box. Sides that cannot be used stay in their fields, with the reason. */
export function AspectField({ aspect, contained, onChange }: AspectFieldProps) {
  const [attempt, setAttempt] = useState<{ texts: string[]; over: View['aspect'] }>()
  // A refusal lapses when the sides change by other means, such as undo.
  const refused = attempt?.over === aspect ? attempt?.texts : undefined
  const texts = refused ?? aspect?.map((side) => formatExact(side)) ?? ['', '', '']

  const commit = (next: string[]) => {
    const [x, y, z] = next.map((text) => (text.trim() === '' ? 1 : parseQuantity(text)))
    const usable = x > 0 && y > 0 && z > 0
    setAttempt(usable ? undefined : { texts: next, over: aspect })
    if (usable) onChange([x, y, z])
  }
  return (
    <>
      <Row label="Box sides">
        {(id) => (
          <div className="inline">
            {['X', 'Y', 'Z'].map((axis, k) => (
              <TextField
                key={axis}
                id={k === 0 ? id : undefined}
                aria-label={`Box sides, ${axis}`}
                title={`The box's length along ${axis}, in proportion to its other sides`}
                aria-invalid={refused !== undefined}
                inputMode="decimal"
                value={texts[k]}
                placeholder={contained ? 'auto' : '1'}
                onCommit={(text) => commit(texts.with(k, text))}
              />
            ))}
          </div>
        )}
      </Row>
      {refused && <Fault>Give each side as a number above zero.</Fault>}
    </>
  )
}
