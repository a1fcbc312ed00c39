import { viewsWithMark } from '../data/start-marks.js'
import { Button } from '../ui/button.js'
import { Choice, Switch } from '../ui/fields.js'
import { FileButton } from '../ui/file-button.js'
import { keepMarks, setMark } from '../view/mark-edits.js'
import type { MarkName } from '../view/mark-schema.js'
import { MARK_NAMES, MARKS } from '../view/marks.js'
import { ComponentsSection } from './components-section.js'
import { MarkOptions } from './mark-options.js'
import type { Editing } from './panel.js'
import { SummarySection } from './summary-section.js'
import { useAttempt } from './use-attempt.js'

interface MarksTabProps extends Editing {
  onLinksFile: (files: File[]) => void
}

/** How a layer's rows are drawn: as glyphs and other marks, as cells, or by their components. */
export function MarksTab({ onLinksFile, ...editing }: MarksTabProps) {
  const { table, view, edit } = editing
  const { attempt, fault } = useAttempt(editing)
  return (
    <>
      <section>
        <h2>Marks</h2>
        <Switch
          label="Glyphs"
          checked={view.glyphs ?? true}
          onChange={(shown) => edit((now) => ({ ...now, glyphs: shown && undefined }))}
        />
        {view.marks?.map((mark, index) => {
          const { title } = MARKS[mark.mark]
          const remove = () => edit((now) => keepMarks(now, (_, other) => other !== index))
          return (
            <div key={`${index} ${mark.mark}`} className="mark" role="group" aria-label={title}>
              <div className="mark-head">
                <h3>{title}</h3>
                <Button icon="close" text="never" onClick={remove}>
                  {`Remove ${title.toLowerCase()}`}
                </Button>
              </div>
              <div className="options">
                <MarkOptions
                  {...editing}
                  mark={mark}
                  set={(next, control) =>
                    edit((now) => setMark(now, index, next), control && `${control} ${index}`)
                  }
                />
              </div>
            </div>
          )
        })}
        <Choice<MarkName | undefined>
          label="Add"
          aria-label="Add a mark"
          value={undefined}
          options={[
            [undefined, 'Another mark…'],
            ...MARK_NAMES.map((name) => [name, MARKS[name].title] as const),
          ]}
          onChange={(name) => name && attempt(() => viewsWithMark(view, table, name))}
        />
        {fault}
        <div className="more">
          <FileButton onFiles={onLinksFile}>Links from a file…</FileButton>
        </div>
      </section>
      <SummarySection {...editing} />
      <ComponentsSection {...editing} />
    </>
  )
}
