import type { RootState } from '@react-three/fiber'
import { TimeControls, type CameraPose, type GlyphObject, type Report } from 'glyphfield'
import { useState } from 'react'
import type { Scene } from '../data/open.js'
import type { Edit } from '../explorer.js'
import { countOf } from '../ui/format.js'
import { coastlinesOf, isTimed } from '../view/tags.js'
import { resetCamera, useShownSelection, type Live } from './live.js'
import { Picture } from './picture.js'
import { Selection } from './selection.js'
import { Status } from './status.js'
import { Tools } from './tools.js'
import { useCoastlines } from './use-coastlines.js'

interface StageProps {
  scene: Scene
  edit: Edit
  live: Live
  onCanvas: (state: RootState) => void
  onField: (field: GlyphObject | null) => void
  onPose: (pose: CameraPose | undefined) => void
  onPng: () => void
  onCsv: (rows: readonly number[]) => void
}

/** The picture, with its caption and tools above it, and its selection and credit below. */
export function Stage({ scene, edit, live, onCanvas, onField, onPose, onPng, onCsv }: StageProps) {
  const { dataset, view } = scene
  const { title, table, example } = dataset
  const [lasso, setLasso] = useState(false)
  const [report, setReport] = useState<Report>()
  const shown = useShownSelection(view.selected ? live.field : null)
  const { outline, note } = useCoastlines(coastlinesOf(view, table) !== undefined)
  const shape = `${countOf(table.length, 'row')}, ${countOf(table.names.length, 'column')}`
  return (
    <main className="stage">
      <div className="caption">
        <div>
          <h1>{title}</h1>
          <p>{example?.summary ?? shape}</p>
        </div>
        <Tools
          {...{ view, edit, lasso, onPng }}
          onLasso={setLasso}
          onReset={() => resetCamera(live)}
        />
      </div>
      <div className="picture">
        <Picture
          {...{ scene, outline, edit, lasso, onCanvas, onField, onPose }}
          onReport={setReport}
        />
        {/* It lies over the picture, so that its arrival does not resize the canvas. */}
        {note && (
          <p className="map-note" role="status">
            {note}
          </p>
        )}
        {view.selected && shown && (
          <Selection
            {...shown}
            onCsv={onCsv}
            onClear={() => edit((now) => ({ ...now, selected: undefined }))}
          />
        )}
      </div>
      {isTimed(view, table) && <TimeControls className="clock" field={live.field} />}
      <Status
        report={report}
        overTime={view.channels.time !== undefined}
        credit={example?.credit ?? 'Your file stays in this browser'}
      />
    </main>
  )
}
