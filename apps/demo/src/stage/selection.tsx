import type { GlyphObject } from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { useMemo, useState } from 'react'
import { Button } from '../ui/button.js'
import { countOf, formatCell, formatCount } from '../ui/format.js'
import { isCategorical } from '../view/channels.js'
import { useShownSelection } from './live.js'

interface SelectionProps {
  field: GlyphObject | null
  /** The name of the layer, where there are several. */
  title?: string
  onCsv: (rows: readonly number[]) => void
  onClear: () => void
}

const [MOST_ROWS, MOST_COLUMNS] = [100, 60]

/** The selected rows, in a table over the foot of the picture. */
export function Selection({ field, ...props }: SelectionProps) {
  const shown = useShownSelection(field)
  return shown && <SelectedRows {...shown} {...props} />
}

type SelectedRowsProps = Omit<SelectionProps, 'field'> & {
  table: Table
  selected: readonly number[]
}

function SelectedRows({ table, selected, title, onCsv, onClear }: SelectedRowsProps) {
  const [open, setOpen] = useState(true)
  // The steps of a series may differ in length.
  const rows = useMemo(() => selected.filter((row) => row < table.length), [selected, table])
  const names = table.names.slice(0, MOST_COLUMNS)
  const columns = names.map((name) => table.column(name))
  const kinds = columns.map((column) => (isCategorical(column) ? 'text' : undefined))
  const cuts = [
    rows.length > MOST_ROWS && `${MOST_ROWS} rows`,
    table.names.length > MOST_COLUMNS && `${MOST_COLUMNS} columns`,
  ].filter(Boolean)
  return (
    <section className="selection" aria-label={title ? `Selection in ${title}` : 'Selection'}>
      <div className="selection-head">
        <h2>
          {countOf(rows.length, 'row')} selected{title && ` in ${title}`}
        </h2>
        <Button aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'Hide' : 'Show'}
        </Button>
        <Button icon="save" aria-label="Save the selection as CSV" onClick={() => onCsv(rows)}>
          CSV
        </Button>
        <Button icon="close" text="never" onClick={onClear}>
          Clear the selection
        </Button>
      </div>
      {open && (
        <div className="scroller" tabIndex={0} role="group" aria-label="Selected rows">
          <table>
            {cuts.length > 0 && (
              <caption>The first {cuts.join(' and ')}. The CSV holds them all.</caption>
            )}
            <thead>
              <tr>
                <th scope="col">Row</th>
                {names.map((name, k) => (
                  <th key={name} scope="col" className={kinds[k]}>
                    {name.trim() || '(no name)'}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, MOST_ROWS).map((row, place) => (
                <tr key={place}>
                  <th scope="row">{formatCount(row)}</th>
                  {columns.map((column, k) => (
                    <td key={k} className={kinds[k]}>
                      {formatCell(column.get(row))}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  )
}
