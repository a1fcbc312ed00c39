import type { RootState } from '@react-three/fiber'
import { exportPng, GlyphError, type CameraHandle, type GlyphObject } from 'glyphfield'
import { whenReady } from 'glyphfield/three'
import { borrowPicture } from './borrow-picture.js'
import { FrameCanvas } from './frame-canvas.js'
import { momentWriter, type TimeKind } from './moment-text.js'
import { sleep, whenLoaded } from './pending-work.js'
import { frameCountOf, timeOfFrame, type Progress, type VideoPlan } from './plan.js'

/** The picture on screen, of which a video is made. */
export interface Subject {
  readonly canvas: RootState
  readonly camera: CameraHandle
  /** The field of each layer. They share one clock. */
  readonly fields: readonly GlyphObject[]
  readonly timeKind: TimeKind
  /** Whether some data is a series, whose steps may have yet to load. */
  readonly hasSeries: boolean
  readonly hasSummary: boolean
}

export interface Control {
  readonly signal: AbortSignal
  readonly onProgress: (progress: Progress) => void
}

/** Longer than a summary waits for the camera to rest, in milliseconds. */
const SUMMARY_DELAY = 300

/**
 * Draws the frames of a video one by one, each once all that it shows is ready. It gives the same
 * canvas every time. However the loop over it ends, the camera and the clock are then as they were.
 */
export async function* renderFrames(
  { canvas, camera, fields, timeKind, hasSeries, hasSummary }: Subject,
  plan: VideoPlan,
  { signal, onProgress }: Control,
): AsyncGenerator<HTMLCanvasElement> {
  const [field] = fields
  const { times } = field
  const total = frameCountOf(plan)
  const check = () => {
    signal.throwIfAborted()
    fields.forEach((each) => checkField(each, plan))
  }
  const settle = async (time?: number) => {
    if (time !== undefined) field.setTime(time)
    await whenLoaded(check)
    await whenReady(canvas.scene)
  }
  const photograph = async (scale: number) => createImageBitmap(await exportPng(field, { scale }))

  camera.stop()
  const picture = borrowPicture(canvas, field)
  try {
    // Each step that loads may widen the scales, which must hold still in the video.
    for (const [done, time] of plan.time && hasSeries ? times.entries() : []) {
      onProgress({ phase: 'steps', done, total: times.length })
      field.setTime(time)
      await whenLoaded(check)
    }
    onProgress({ phase: 'frames', done: 0, total })
    await settle(plan.time ? times[0] : undefined)
    if (plan.turn && hasSummary) {
      // A summary of a close-up holds only the rows that were in view.
      picture.show(camera.getTurnPoses(1)[0], true)
      await sleep(SUMMARY_DELAY)
      await settle()
    }
    const poses = plan.turn ? camera.getTurnPoses(total) : undefined

    // The image is larger than the canvas if a legend has had to be unrolled.
    const probe = await photograph(1)
    const frame = new FrameCanvas(
      { width: probe.width, height: probe.height },
      plan.height,
      plan.time,
    )
    probe.close()
    const writeMoment = momentWriter(times, timeKind)
    for (let index = 0; index < total; index++) {
      await settle(plan.time ? timeOfFrame(times, index, total) : undefined)
      picture.show(poses?.[index])
      const image = await photograph(frame.scale)
      const moment = { text: writeMoment(field.time), fraction: index / (total - 1) }
      frame.paint(image, plan.time ? moment : undefined)
      image.close()
      check()
      yield frame.canvas
      onProgress({ phase: 'frames', done: index + 1, total })
    }
  } finally {
    picture.giveBack()
  }
}

/** A field shows the nearest step in place of one that is broken, which a video must not pass off. */
function checkField({ error, report }: GlyphObject, plan: VideoPlan): void {
  if (error instanceof Error) throw error
  const failed = plan.time && report.problems.find(({ code }) => code === 'step-failed')
  if (failed) throw new GlyphError('video-failed', failed.message)
}
