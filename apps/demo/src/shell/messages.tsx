import type { Explorer, ExplorerState } from '../explorer.js'
import { Button } from '../ui/button.js'

const PHASES = { load: 'Loading', unpack: 'Unpacking', parse: 'Reading' }

/** The load that is under way, and why the last request failed or fell short. */
export function Messages({ explorer, state }: { explorer: Explorer; state: ExplorerState }) {
  const { task, failure, notice } = state
  const text = failure ?? notice
  const doing = task && `${PHASES[task.progress?.phase ?? 'load']} ${task.title}`
  return (
    <section className="messages" aria-label="Messages">
      {task && (
        <div className="message task">
          <div>
            <p role="status">{doing}</p>
            <progress aria-label={doing} value={task.progress?.fraction} />
          </div>
          <Button tone="outline" onClick={explorer.cancel}>
            Cancel
          </Button>
        </div>
      )}
      {text !== undefined && (
        <div className={failure === undefined ? 'message' : 'message failure'}>
          <p role="alert">{text}</p>
          <Button icon="close" text="never" onClick={explorer.dismiss}>
            Dismiss
          </Button>
        </div>
      )}
    </section>
  )
}
