import { colorToCss, toColor } from 'glyphfield/core'
import { Button } from '../ui/button.js'
import { Row, Slider } from '../ui/fields.js'

interface ConstantFieldProps {
  label: string
  kind: 'color' | 'opacity'
  value?: string | number
  onChange: (value?: string | number) => void
}

/** One colour or one opacity for all that a layer or a mark draws. */
export function ConstantField({ label, kind, value, onChange }: ConstantFieldProps) {
  return (
    <Row label={label}>
      {(id) => (
        <div className="inline">
          {kind === 'color' ? (
            <input
              id={id}
              type="color"
              data-unset={value === undefined || undefined}
              value={colorToCss({ ...toColor(value ?? '#4269d0'), a: 1 })}
              onChange={({ target }) => onChange(target.value)}
            />
          ) : (
            <Slider id={id} min={0.02} max={1} step={0.02} value={value ?? 1} onChange={onChange} />
          )}
          <Button disabled={value === undefined} onClick={() => onChange(undefined)}>
            Reset
          </Button>
        </div>
      )}
    </Row>
  )
}
