import { useState } from 'react'
import { Fault, Row, TextField } from './fields.js'
import { formatExact, parseQuantity } from './format.js'

interface NumberFieldProps {
  label: string
  value?: number
  /** What a blank field stands for. Without it, the field may not be left blank. */
  placeholder?: string
  /** Which numbers are taken: any, those above 0, or the whole numbers in a range. */
  allowed?: 'positive' | readonly [least: number, most: number]
  dated?: boolean
  onChange: (value: number | undefined) => void
}

/** One number. Text that cannot be used stays in the field, with the reason. */
export function NumberField(props: NumberFieldProps) {
  const { label, value, placeholder, dated, onChange } = props
  const [refused, setRefused] = useState<{ text: string; reason: string }>()
  const commit = (text: string) => {
    const number = text.trim() === '' && placeholder ? undefined : parseQuantity(text, dated)
    const reason = number === undefined ? undefined : faultOf(number, props)
    setRefused(reason === undefined ? undefined : { text, reason })
    if (reason === undefined) onChange(number)
  }
  return (
    <>
      <Row label={label}>
        {(id) => (
          <TextField
            id={id}
            aria-invalid={refused !== undefined}
            value={refused?.text ?? (value === undefined ? '' : formatExact(value, dated))}
            placeholder={placeholder}
            onCommit={commit}
          />
        )}
      </Row>
      {refused && <Fault>{refused.reason}</Fault>}
    </>
  )
}

function faultOf(number: number, { allowed, dated }: NumberFieldProps): string | undefined {
  if (Number.isNaN(number)) return dated ? 'Give a date, such as 2020-03-31.' : 'Give a number.'
  if (allowed === 'positive') return number > 0 ? undefined : 'Give a number above 0.'
  if (!allowed || (Number.isInteger(number) && number >= allowed[0] && number <= allowed[1]))
    return undefined
  return `Give a whole number from ${allowed[0]} to ${allowed[1]}.`
}
