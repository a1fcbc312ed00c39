import type { RootState } from '@react-three/fiber'
import { TimeControls, type GlyphObject } from 'glyphfield'
import { useCallback, useMemo, useState } from 'react'
import { tablesOf, withView } from '../data/scene.js'
import { toggleTheme } from '../shell/theme.js'
import { resetCamera } from '../stage/live.js'
import { Picture } from '../stage/picture.js'
import { Status } from '../stage/status.js'
import { useReports } from '../stage/use-reports.js'
import { Button } from '../ui/button.js'
import { layersOf } from '../view/reads.js'
import { isTimed } from '../view/tags.js'
import type { View } from '../view/view.js'
import type { Page } from './packed-page.js'

const ignore = () => undefined

/** A saved page: the explorer's picture, with none of the controls that change what it shows. */
export function Viewer({ caption, datasets, outline, view: saved }: Page) {
  // The legend, the subset box and the selection are part of the view.
  const [view, setView] = useState(saved)
  const edit = useCallback((change: (view: View) => View) => setView(change), [])
  const scene = useMemo(() => withView({ datasets, opening: 0 }, view), [datasets, view])
  const [canvas, setCanvas] = useState<RootState>()
  const [field, setField] = useState<GlyphObject | null>(null)
  const onField = useCallback((object: GlyphObject | null, layer: number) => {
    if (layer === 0) setField(object)
  }, [])
  const { report, onReport } = useReports(layersOf(view))
  // A reader has no settings with which to answer these.
  const problems = report?.problems.filter(({ code }) => !code.startsWith('ambiguous')) ?? []
  return (
    <main className="stage viewer">
      <div className="caption">
        <div>
          <h1>{caption.title}</h1>
          <p>{caption.description}</p>
        </div>
        <div className="tools" role="group" aria-label="Tools">
          <Button
            icon="home"
            text="never"
            onClick={() => resetCamera({ canvas, field, fields: [] })}
          >
            Reset camera
          </Button>
          <Button icon="theme" text="never" onClick={toggleTheme}>
            Switch light and dark
          </Button>
          <Button icon="code" text="never" popoverTarget="licences">
            Licences of the software in this page
          </Button>
        </div>
      </div>
      <div className="picture">
        <Picture
          {...{ scene, outline, edit, onField, onReport }}
          lasso={false}
          onCanvas={setCanvas}
          onPose={ignore}
        />
        {outline && <p className="map-note">Coastlines: Natural Earth</p>}
      </div>
      {isTimed(view, tablesOf(scene)) && <TimeControls className="clock" field={field} />}
      <Status
        report={report && { ...report, problems }}
        {...{ scene, field }}
        credit={caption.credit}
      />
    </main>
  )
}
