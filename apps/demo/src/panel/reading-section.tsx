import { Choice, Row, TextField, type Options } from '../ui/fields.js'
import type { FileOptions } from '../view/view.js'

interface ReadingSectionProps {
  file: string
  options?: FileOptions
  onChange: (options: FileOptions) => void
}

interface Setting {
  readonly label: string
  /** The names of the files that it applies to. */
  readonly files: RegExp
  readonly options: Options<string | boolean | undefined>
}

const PACKED = '(\\.(gz|zst|zip))?$'
const MESH = new RegExp(`\\.(vtk|p?vt[irspu]|vtm|pvd|series)${PACKED}`, 'i')
const NOT_TEXT =
  'vt.|pv\\w+|series|parquet|pq|arrows?|feather|ipc|np[yz]|set|\\w*jsonl?|' +
  'xls[xm]|ply|la[sz]|nc4?|h5(ad)?|hdf5|nrrd|nhdr|extxyz'
const TEXT = new RegExp(`^(?!.*\\.(${NOT_TEXT})${PACKED})`, 'i')
const WORKBOOK = /\.xls[xm]$/i
const HEADED = new RegExp(`${TEXT.source}|${WORKBOOK.source}`, 'i')
const DATED = new RegExp(`${HEADED.source}|jsonl?${PACKED}`, 'i')
const DETECT = [undefined, 'Detect'] as const

// prettier-ignore
const SETTINGS: Record<Exclude<keyof FileOptions, 'sheet'>, Setting> = {
  cells: { label: 'Rows', files: MESH, options: [[undefined, 'One per point'], [true, 'One per cell']] },
  delimiter: { label: 'Delimiter', files: TEXT,
    options: [DETECT, [',', 'Comma'], [';', 'Semicolon'], ['\t', 'Tab'], ['|', 'Bar'], [' ', 'Blanks']] },
  header: { label: 'First row', files: HEADED, options: [DETECT, [true, 'Names'], [false, 'Data']] },
  decimal: { label: 'Decimal', files: TEXT, options: [DETECT, ['.', 'Point: 1,234.5'], [',', 'Comma: 1.234,5']] },
  dateOrder: { label: 'Date order', files: DATED,
    options: [DETECT, ['dmy', 'Day first (dmy)'], ['mdy', 'Month first (mdy)']] },
}

/** Settles what a file leaves open. Each change reads the file again. */
export function ReadingSection({ file, options = {}, onChange }: ReadingSectionProps) {
  const names = (Object.keys(SETTINGS) as (keyof typeof SETTINGS)[]).filter((name) =>
    SETTINGS[name].files.test(file),
  )
  if (names.length === 0) return null
  return (
    <section>
      <h2>Reading the file</h2>
      {WORKBOOK.test(file) && (
        <Row label="Sheet">
          {(id) => (
            <TextField
              id={id}
              placeholder="The first"
              value={options.sheet ?? ''}
              onCommit={(sheet) => onChange({ ...options, sheet: sheet || undefined })}
            />
          )}
        </Row>
      )}
      {names.map((name) => (
        <Choice
          key={name}
          label={SETTINGS[name].label}
          options={SETTINGS[name].options}
          value={options[name]}
          onChange={(value) => onChange({ ...options, [name]: value })}
        />
      ))}
    </section>
  )
}
