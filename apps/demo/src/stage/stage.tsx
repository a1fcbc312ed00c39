import type { RootState } from '@react-three/fiber'
import { TimeControls, type CameraHandle, type CameraPose, type GlyphObject } from 'glyphfield'
import { useCallback, useState } from 'react'
import { datasetOf, tablesOf, type Scene } from '../data/scene.js'
import type { Edit } from '../explorer.js'
import { countOf } from '../ui/format.js'
import { setSelected } from '../view/edits.js'
import { layersOf } from '../view/reads.js'
import { coastlinesOf, isTimed } from '../view/tags.js'
import { resetCamera, type Live } from './live.js'
import { Picture } from './picture.js'
import { Selection } from './selection.js'
import { Status } from './status.js'
import { Tools } from './tools.js'
import { useReports } from './use-reports.js'
import { useCoastlines } from './use-coastlines.js'

interface StageProps {
  scene: Scene
  edit: Edit
  live: Live
  onCanvas: (state: RootState) => void
  onField: (field: GlyphObject | null, layer: number) => void
  onPose: (pose: CameraPose | undefined) => void
  onCamera: (camera: CameraHandle | null) => void
  onPng: () => void
  onCsv: (rows: readonly number[], layer: number) => void
}

/** The picture, with its caption and tools above it, and its selection and credit below. */
export function Stage(props: StageProps) {
  const { scene, edit, live, onCanvas, onField, onPose, onCamera, onPng, onCsv } = props
  const { dataset, view } = scene
  const { title, table, example } = dataset
  const [lasso, setLasso] = useState(false)
  const [turning, setTurning] = useState(false)
  const onTurntableStop = useCallback(() => setTurning(false), [])
  const layers = layersOf(view)
  const { report, onReport } = useReports(layers)
  const selecting = layers.flatMap(({ selected }, index) => (selected ? index : []))
  const { outline, note } = useCoastlines(coastlinesOf(view, table) !== undefined)
  const shape = `${countOf(table.length, 'row')}, ${countOf(table.names.length, 'column')}`
  const more = view.layers ? `, and ${countOf(view.layers.length, 'more layer')}` : ''
  return (
    <main className="stage">
      <div className="caption">
        <div>
          <h1>{title}</h1>
          <p>{example?.summary ?? shape + more}</p>
        </div>
        <Tools
          {...{ view, edit, lasso, turning, onPng }}
          onTurning={setTurning}
          onLasso={setLasso}
          onReset={() => resetCamera(live)}
        />
      </div>
      <div className="picture">
        <Picture
          {...{ scene, outline, edit, lasso, onCanvas, onField, onPose }}
          {...{ onCamera, onTurntableStop }}
          turntable={turning && !live.filming}
          onReport={onReport}
        />
        {/* It lies over the picture, so that its arrival does not resize the canvas. */}
        {note && (
          <p className="map-note" role="status">
            {note}
          </p>
        )}
        <div className="selections">
          {selecting.map((index) => (
            <Selection
              key={index}
              field={live.fields[index] ?? null}
              camera={live.camera}
              title={layers.length > 1 ? datasetOf(scene, layers[index].data).title : undefined}
              onCsv={(rows) => onCsv(rows, index)}
              onClear={() => edit((now) => setSelected(now, index, []))}
            />
          ))}
        </div>
      </div>
      {isTimed(view, tablesOf(scene)) && (
        <TimeControls className="clock" field={live.filming ? null : live.field} />
      )}
      <Status
        {...{ report, scene }}
        field={live.field}
        credit={example?.credit ?? 'Your file stays in this browser'}
      />
    </main>
  )
}
