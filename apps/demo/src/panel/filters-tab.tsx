import { useState } from 'react'
import { Button } from '../ui/button.js'
import { Choice, type Options } from '../ui/fields.js'
import { isCategorical } from '../view/channels.js'
import { setFilter } from '../view/edits.js'
import { columnsOf } from '../view/reads.js'
import type { ColumnFilter } from '../view/view.js'
import { CategoryFilter } from './category-filter.js'
import type { Editing } from './panel.js'
import { RangeFilter } from './range-filter.js'

const THINNINGS = [2, 3, 5, 10, 30, 100, 1000]
const SPACINGS = [0.025, 0.05, 0.1, 0.2, 0.4]
const BOX_LENGTH = 2

/** The usual numbers as options, and after them any other that a saved view has chosen. */
function optionsWith(
  usual: readonly number[],
  chosen: number | undefined,
  none: string,
  titleOf: (value: number) => string,
): Options<number | undefined> {
  const values = chosen === undefined || usual.includes(chosen) ? usual : [...usual, chosen]
  return [[undefined, none], ...values.map((value) => [value, titleOf(value)] as const)]
}

/** A histogram for each column that is mapped or filtered, and for any other on request. */
export function FiltersTab({ table, view, edit }: Editing) {
  const { position, ...others } = view.channels
  const [added, setAdded] = useState(() => columnsOf({ channels: {}, filters: view.filters }))
  const usable = (name: string) => table.has(name) && table.column(name).type !== 'object'
  const inUse = columnsOf({ channels: others, filters: view.filters })
  const wanted = new Set([...inUse, ...added])
  const shown = table.names.filter((name) => wanted.has(name) && usable(name))
  const rest = table.names.filter((name) => !wanted.has(name) && usable(name))
  return (
    <>
      <section>
        <Choice<string | undefined>
          label="Add"
          aria-label="Add a column to filter by"
          value={undefined}
          disabled={rest.length === 0}
          options={[[undefined, 'Another column…'], ...rest.map((name) => [name, name] as const)]}
          onChange={(name) => setAdded(name === undefined ? added : [...added, name])}
        />
        <Choice
          label="Thin to"
          value={view.every}
          options={optionsWith(
            THINNINGS,
            view.every,
            'Every row',
            (every) => `One row in ${every}`,
          )}
          onChange={(every) => edit((current) => ({ ...current, every }))}
        />
        <Choice
          label="Spacing"
          value={view.spacing}
          options={optionsWith(
            SPACINGS,
            view.spacing,
            'As they lie',
            (spacing) => `About ${Math.round(BOX_LENGTH / spacing)} along the box`,
          )}
          onChange={(spacing) => edit((current) => ({ ...current, spacing }))}
        />
      </section>
      {shown
        .toSorted((a, b) => added.indexOf(b) - added.indexOf(a))
        .map((name) => {
          const column = table.column(name)
          const filter = view.filters?.find(({ from }) => from === name)
          const set = (next?: ColumnFilter, control?: string) =>
            edit((current) => setFilter(current, name, next), control)
          const Body = isCategorical(column) ? CategoryFilter : RangeFilter
          return (
            <div key={name} className="filter" role="group" aria-label={`Filter by ${name}`}>
              <div className="filter-head">
                <h2 title={name}>
                  {name} {column.type === 'vector' && <small>length</small>}
                </h2>
                <Button disabled={!filter} aria-label={`Reset ${name}`} onClick={() => set()}>
                  Reset
                </Button>
              </div>
              <Body {...{ name, column, filter, set }} />
            </div>
          )
        })}
    </>
  )
}
