import { useId, useState, type ComponentProps, type ReactNode } from 'react'

/** A label beside a control, which `children` makes with the id that it is given. */
export function Row({ label, children }: { label: string; children: (id: string) => ReactNode }) {
  const id = useId()
  return (
    <div className="row">
      <label htmlFor={id}>{label}</label>
      {children(id)}
    </div>
  )
}

export type Options<Value> = readonly (readonly [value: Value, title: string])[]

interface SelectProps<Value> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value: Value
  options: Options<Value>
  onChange: (value: Value) => void
}

/** Options go by their place, so a value may be of any type and a name may be any text. */
export function Select<Value>({ value, options, onChange, ...rest }: SelectProps<Value>) {
  const chosen = options.findIndex(([option]) => option === value)
  return (
    <select
      {...rest}
      value={chosen}
      data-unset={value === undefined || undefined}
      onChange={({ target }) => onChange(options[Number(target.value)][0])}
    >
      {chosen < 0 && (
        <option value={-1} disabled>
          {String(value)}
        </option>
      )}
      {options.map(([, title], index) => (
        <option key={index} value={index}>
          {title}
        </option>
      ))}
    </select>
  )
}

export function Choice<Value>({ label, ...select }: SelectProps<Value> & { label: string }) {
  return <Row label={label}>{(id) => <Select id={id} {...select} />}</Row>
}

interface SwitchProps {
  label: string
  checked: boolean
  onChange: (checked: boolean) => void
}

export function Switch({ label, checked, onChange }: SwitchProps) {
  return (
    <Row label={label}>
      {(id) => (
        <input
          id={id}
          type="checkbox"
          role="switch"
          checked={checked}
          onChange={({ target }) => onChange(target.checked)}
        />
      )}
    </Row>
  )
}

interface SliderProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  onChange: (value: number) => void
}

export function Slider({ onChange, ...rest }: SliderProps) {
  return <input type="range" {...rest} onChange={({ target }) => onChange(target.valueAsNumber)} />
}

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'value'> {
  value: string
  onCommit: (text: string) => void
}

/** Text that counts once it is finished: on Enter, or when the focus leaves. */
export function TextField({ value, onCommit, ...rest }: TextFieldProps) {
  const [draft, setDraft] = useState<string>()
  const commit = () => {
    if (draft !== undefined && draft !== value) onCommit(draft)
    setDraft(undefined)
  }
  return (
    <input
      type="text"
      autoComplete="off"
      spellCheck={false}
      {...rest}
      value={draft ?? value}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit()
        if (key === 'Escape') setDraft(undefined)
      }}
    />
  )
}

/** Why what was entered in the control above cannot be used. */
export const Fault = ({ children }: { children: string }) => (
  <p className="fault" role="alert">
    {children}
  </p>
)
