import { usePlayback } from 'glyphfield'
import { useState } from 'react'
import type { Scene } from '../data/scene.js'
import { download } from '../shell/exports.js'
import type { Live } from '../stage/live.js'
import { Button } from '../ui/button.js'
import { Dialog } from '../ui/dialog.js'
import { Choice, Row, Slider, type Options } from '../ui/fields.js'
import { countOf, formatCount } from '../ui/format.js'
import { layersOf } from '../view/reads.js'
import { timeKindOf } from './moment-text.js'
import { useVideoWaitsFor } from './pending-work.js'
import type { Progress } from './plan.js'
import type { Subject } from './render-frames.js'
import { useRecording } from './use-recording.js'
import './video.css'

type Motion = 'turn' | 'time' | 'both'

const MOTIONS: Options<Motion> = [
  ['turn', 'A turn of the camera'],
  ['time', 'A run through time'],
  ['both', 'A turn and a run through time'],
]
const HINTS: Record<Motion, string> = {
  turn: 'The camera goes once round all the data, at its present tilt. The video can be looped.',
  time: 'Time runs from the first step to the last, seen from where the camera is now.',
  both: 'The camera goes once round all the data, while time runs from the first step to the last.',
}
const HEIGHTS: Options<number> = [480, 720, 1080, 2160].map((height) => [
  height,
  `${formatCount(height)} pixels high`,
])
const NO_ENCODER =
  'This browser offers no video encoder here. Use a recent Chrome, Edge, Firefox or Safari, ' +
  'and open the explorer over HTTPS or from localhost.'
const NO_MOTION = 'A flat chart cannot turn, and this one has no time to run through.'

interface VideoDialogProps {
  scene: Scene
  live: Live
  onClose: () => void
}

/** Asks what a video should show, draws it and saves it. Closing the dialog cancels it. */
export function VideoDialog({ scene, live, onClose }: VideoDialogProps) {
  const { times, loading } = usePlayback({ field: live.field })
  useVideoWaitsFor(loading)
  const isTimed = times.length > 1
  const [chosen, setMotion] = useState<Motion>('time')
  const canTurn = scene.view.mode !== '2d'
  const motion = !canTurn ? 'time' : isTimed ? chosen : 'turn'
  const [seconds, setSeconds] = useState(10)
  const [height, setHeight] = useState(1080)
  const [saved, setSaved] = useState<string>()
  const { recording, start, cancel } = useRecording(scene, ({ extension, content }) => {
    download(scene.view, extension, content)
    const megabytes = (content.size / 1e6).toFixed(1)
    setSaved(`Saved as ${extension === '.mp4' ? 'MP4' : 'WebM'}, ${megabytes} MB.`)
  })
  const subject = subjectOf(scene, live)
  const running = recording.kind === 'running'
  const obstacle = obstacleTo(canTurn || isTimed)
  const save = () => {
    const plan = { turn: motion !== 'time', time: motion !== 'turn', seconds, height }
    setSaved(undefined)
    if (subject) start(subject, plan)
  }

  return (
    <Dialog title="Save video" onClose={() => void cancel().then(onClose)}>
      {() => (
        <div className="video">
          <fieldset disabled={running || !!obstacle}>
            {isTimed && canTurn && (
              <Choice label="Shows" value={motion} options={MOTIONS} onChange={setMotion} />
            )}
            {!obstacle && <p className="hint">{HINTS[motion]}</p>}
            <Row label="Duration">
              {(id) => (
                <div className="inline">
                  <Slider id={id} min={1} max={60} value={seconds} onChange={setSeconds} />
                  <span aria-hidden="true">{countOf(seconds, 'second')}</span>
                </div>
              )}
            </Row>
            <Choice label="Size" value={height} options={HEIGHTS} onChange={setHeight} />
          </fieldset>
          {obstacle && <p role="alert">{obstacle}</p>}
          {recording.kind === 'failed' && (
            <p role="alert">The video could not be made. {recording.message}</p>
          )}
          <div className="dialog-foot">
            {running && <ProgressBar progress={recording.progress} />}
            <span role="status">{saved}</span>
            {/* One button, so that the focus stays on it. */}
            <Button
              tone={running ? 'outline' : 'primary'}
              disabled={!running && (!!obstacle || !subject)}
              onClick={running ? () => void cancel() : save}
            >
              {running ? 'Cancel' : 'Save video'}
            </Button>
          </div>
        </div>
      )}
    </Dialog>
  )
}

/** Why no video can be made, if none can. */
function obstacleTo(canMove: boolean): string | undefined {
  if (typeof VideoEncoder === 'undefined') return NO_ENCODER
  return canMove ? undefined : NO_MOTION
}

function ProgressBar({ progress }: { progress?: Progress }) {
  const doing = progress?.phase === 'steps' ? 'Loading time step' : 'Drawing frame'
  const counts = progress && [Math.min(progress.done + 1, progress.total), progress.total]
  return (
    <label className="video-progress">
      {counts ? `${doing} ${counts.map(formatCount).join(' of ')}` : 'Starting'}
      <progress value={progress?.done} max={progress?.total} />
    </label>
  )
}

function subjectOf(scene: Scene, { canvas, camera, ...live }: Live): Subject | undefined {
  const fields = live.fields.filter((field) => !!field)
  if (!canvas || !camera || fields.length === 0) return undefined
  return {
    canvas,
    camera,
    fields,
    timeKind: timeKindOf(scene),
    hasSeries: scene.datasets.some(({ table }) => table.series),
    hasSummary: layersOf(scene.view).some(({ summary }) => summary),
  }
}
