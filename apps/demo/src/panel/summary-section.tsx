import { Switch } from '../ui/fields.js'
import { NumberField } from '../ui/number-field.js'
import { endSummary, startSummary } from '../view/derived-edits.js'
import type { View } from '../view/view.js'
import type { Editing } from './panel.js'
import { useAttempt } from './use-attempt.js'

export function SummarySection(editing: Editing) {
  const { table, view, edit } = editing
  const { summary } = view
  const { attempt, fault } = useAttempt(editing)
  const change = (part: View['summary']) =>
    edit((now) => ({ ...now, summary: { ...now.summary, ...part } }))
  return (
    <section>
      <h2>Many rows</h2>
      <Switch
        label="Summarise"
        checked={summary !== undefined}
        onChange={(on) =>
          on ? attempt(() => [startSummary(view, table)]) : edit((now) => endSummary(now, table))
        }
      />
      {fault}
      {summary && (
        <>
          <NumberField
            label="Cells an axis"
            allowed={[1, 256]}
            placeholder="Automatic"
            value={summary.bins}
            onChange={(bins) => change({ bins })}
          />
          <Switch
            label="Spread"
            checked={summary.spread ?? false}
            onChange={(on) => change({ spread: on || undefined })}
          />
        </>
      )}
      <p className="note">
        {summary
          ? 'Each glyph shows the means of a cell, and its rows when you zoom in. A filter on an axis chooses rows; any other chooses cells.'
          : 'Draws one glyph for each cell of a grid.'}
      </p>
    </section>
  )
}
