import { GlyphError } from 'glyphfield/core'
import { useEffect, useRef, useState } from 'react'
import viewerUrl from 'virtual:viewer-url'
import type { Scene } from '../data/scene.js'
import { download } from '../shell/exports.js'
import { asSeen, type Live } from '../stage/live.js'
import { useCoastlines } from '../stage/use-coastlines.js'
import { Button } from '../ui/button.js'
import { Dialog } from '../ui/dialog.js'
import { Row } from '../ui/fields.js'
import { countOf, formatCount } from '../ui/format.js'
import { coastlinesOf } from '../view/tags.js'
import type { Caption } from './packed-page.js'
import type { Viewer } from './page-html.js'
import { sharedParts, type SharedPart } from './shared-parts.js'
import { writePage } from './write-page.js'
import './page-dialog.css'

interface PageDialogProps {
  scene: Scene
  live: Live
  onClose: () => void
}

const LABELS = { title: 'Title', description: 'Description', credit: 'Credit' }

/** Shows what a page would give away, takes its texts, and saves it. Closing cancels the work. */
export function PageDialog({ scene, live, onClose }: PageDialogProps) {
  const [caption, setCaption] = useState(() => captionOf(scene))
  const [progress, setProgress] = useState<number>()
  const [failure, setFailure] = useState<string>()
  const work = useRef<AbortController>(undefined)
  useEffect(() => () => work.current?.abort(), [])
  const hasMap = coastlinesOf(scene.view, scene.dataset.table) !== undefined
  const { outline, note } = useCoastlines(hasMap)
  const lacksMap = hasMap && !outline
  const parts = sharedParts(scene)

  async function save(close: () => void): Promise<void> {
    const { signal } = (work.current = new AbortController())
    const view = asSeen(scene.view, live)
    setFailure(undefined)
    setProgress(0)
    try {
      const request = { caption, view, parts, outline, viewer: await fetchViewer(signal) }
      download(view, '.html', await writePage(request, { signal, onProgress: setProgress }))
      close()
    } catch (error) {
      setFailure(error instanceof Error ? error.message : String(error))
      setProgress(undefined)
    }
  }

  return (
    <Dialog title="Save as a web page" onClose={onClose}>
      {(close) => (
        <div className="page-dialog">
          <p className="hint">
            One HTML file that needs no network. Its readers can turn the picture, point at rows and
            use the legend. The camera starts where it is now.
          </p>
          {(['title', 'description', 'credit'] as const).map((key) => (
            <Row key={key} label={LABELS[key]}>
              {(id) => (
                <input
                  id={id}
                  type="text"
                  value={caption[key]}
                  disabled={progress !== undefined}
                  onChange={({ target }) => setCaption({ ...caption, [key]: target.value })}
                />
              )}
            </Row>
          ))}
          <h3>Whoever gets the page gets this data</h3>
          {parts.map((part, index) => (
            <SharedColumns key={index} {...part} />
          ))}
          <p>
            It holds every row of these columns, even those that are filtered out or summarised.
          </p>
          <div className="dialog-foot">
            <div>
              {progress !== undefined && <progress aria-label="Saving" value={progress} />}
              <p role="alert">{lacksMap ? note : failure}</p>
            </div>
            <Button tone="outline" onClick={close}>
              Cancel
            </Button>
            <Button
              tone="primary"
              disabled={lacksMap || progress !== undefined}
              onClick={() => void save(close)}
            >
              Save
            </Button>
          </div>
        </div>
      )}
    </Dialog>
  )
}

function SharedColumns({ title, table, columns, withTopology }: SharedPart) {
  const amounts = [
    `${formatCount(columns.length)} of ${countOf(table.names.length, 'column')}`,
    countOf(table.length, 'row'),
    table.series && countOf(table.series.length, 'time step'),
    withTopology && table.extras.topology && 'and how the rows are joined',
  ]
  return (
    <div className="shared-columns">
      <p>
        <bdi>{title}</bdi>: {amounts.filter(Boolean).join(', ')}
      </p>
      <ul>
        {columns.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </div>
  )
}

function captionOf({ dataset, datasets }: Scene): Caption {
  const credits = new Set(datasets.flatMap(({ example }) => example?.credit ?? []))
  const description = dataset.example?.summary ?? ''
  return { title: dataset.title, description, credit: [...credits].join(' ') }
}

async function fetchViewer(signal: AbortSignal): Promise<Viewer> {
  try {
    const response = await fetch(viewerUrl, { signal })
    if (!response.ok) throw new Error(`${viewerUrl} gave the status ${response.status}.`)
    return (await response.json()) as Viewer
  } catch (cause) {
    const message =
      'The viewer for the page could not be loaded. Check the connection and try again.'
    throw new GlyphError('load-failed', message, { cause })
  }
}
