import type { Column } from 'glyphfield/core'
import { profileOf } from '../data/profile.js'
import { Switch } from '../ui/fields.js'
import { isNumeric } from '../view/channels.js'
import { endComponents, startComponents } from '../view/derived-edits.js'
import type { View } from '../view/view.js'
import type { Editing } from './panel.js'
import { useAttempt } from './use-attempt.js'

/** The work grows with the square of the columns. */
const MOST_COLUMNS = 200

/** A row that lacks any one column has no components, so columns with many gaps start unticked. */
function isMeasurement(column: Column, name: string): boolean {
  const { filled, counting, distinct } = profileOf(column)
  return filled >= 0.8 && distinct > 1 && !counting && !/^(id|index|year)$|[_ ]id$/i.test(name)
}

export function ComponentsSection(editing: Editing) {
  const { table, tables, view, edit } = editing
  const { components } = view
  const { attempt, fault } = useAttempt(editing)
  const source = tables(view.data)
  const offered = source.names
    .filter((name) => isNumeric(source.column(name)) || source.column(name).type === 'vector')
    .slice(0, MOST_COLUMNS)
  const start = () => {
    const likely = offered.filter((name) => isMeasurement(source.column(name), name))
    attempt(() => [startComponents(view, table, likely.length >= 2 ? likely : offered)])
  }
  const change = (part: Partial<NonNullable<View['components']>>) =>
    components && attempt(() => [{ ...view, components: { ...components, ...part } }])
  const toggle = (name: string) =>
    change({
      columns: offered.filter((other) => (other === name) !== components?.columns.includes(other)),
    })
  return (
    <section>
      <h2>Many columns</h2>
      <Switch
        label="Principal components"
        checked={components !== undefined}
        onChange={(on) => (on ? start() : edit((now) => endComponents(now, table)))}
      />
      {fault}
      {components ? (
        <>
          <Switch
            label="Standardise"
            checked={components.standardize ?? true}
            onChange={(on) => change({ standardize: on && undefined })}
          />
          <Switch
            label="Loadings"
            checked={components.loadings ?? false}
            onChange={(on) => change({ loadings: on || undefined })}
          />
          <div className="ticks" role="group" aria-label="Columns to combine">
            {offered.map((name) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={components.columns.includes(name)}
                  onChange={() => toggle(name)}
                />
                <span>{name}</span>
              </label>
            ))}
          </div>
        </>
      ) : (
        <p className="note">Puts on the axes the three directions in which the rows differ most.</p>
      )}
    </section>
  )
}
