import { colorToCss, schemeColors, schemeNames, type SchemeName } from 'glyphfield/core'
import { Row, Select } from '../ui/fields.js'

interface SchemePickerProps {
  /** Categories may take a palette as well as a ramp. */
  kind: keyof typeof FEATURED
  value?: SchemeName
  onChange: (scheme: SchemeName) => void
}

/** The first of each kind is the library's default. */
const FEATURED = {
  sequential: ['viridis', 'plasma', 'cividis', 'turbo', 'ylgnbu', 'rdbu'],
  diverging: ['rdbu', 'burd', 'brbg', 'puor', 'piyg', 'spectral'],
  ordinal: ['observable10', 'tableau10', 'set2', 'dark2', 'paired', 'viridis'],
} satisfies Record<string, SchemeName[]>

function gradientOf(scheme: SchemeName, stepped: boolean): string {
  const colors = schemeColors(scheme, stepped ? 6 : 12).map((color) => colorToCss(color))
  const share = (i: number) => `${(100 * i) / colors.length}%`
  const stops = colors.map((css, i) => (stepped ? `${css} ${share(i)} ${share(i + 1)}` : css))
  return `linear-gradient(to right, ${stops.join()})`
}

/** Every scheme in a list, and the most useful as pictures. */
export function SchemePicker({ kind, value, onChange }: SchemePickerProps) {
  const [featured, ordinal] = [FEATURED[kind], kind === 'ordinal']
  const current = value ?? featured[0]
  const names = [...(ordinal ? schemeNames('categorical') : []), ...schemeNames('continuous')]
  return (
    <Row label="Scheme">
      {(id) => (
        <div className="schemes">
          <Select
            id={id}
            value={current}
            options={names.map((name) => [name, name] as const)}
            onChange={onChange}
          />
          {featured.map((name) => (
            <button
              key={name}
              type="button"
              title={name}
              aria-label={name}
              aria-pressed={name === current}
              style={{ backgroundImage: gradientOf(name, ordinal) }}
              onClick={() => onChange(name)}
            />
          ))}
        </div>
      )}
    </Row>
  )
}
