import type { LineContender } from '../contenders/contender.js'
import { meterGpu } from '../gpu-meter.js'
import { makeLineScene } from '../line-scene.js'
import { Surface } from '../surface.js'
import { viewAt } from '../view.js'
import { timeFrame } from './frames.js'
import type { Job, Outcome } from './job.js'
import { sample } from './sample.js'

/**
 * Whole frames of an orbit around lines, and all that the GPU then holds. `job.rows` counts segments.
 * The first frame compiles and uploads, so it gives the picture and is never a sample.
 */
export async function lines(job: Job, contender: LineContender): Promise<Outcome> {
  const surface = new Surface()
  const held = meterGpu(surface.gl)
  const drawing = contender.createLines(surface, makeLineScene(job.look.lines ?? 'walks', job.rows))
  drawing.draw(viewAt(0))
  const picture = surface.picture()
  const frame = await sample(job, 30, (index) => timeFrame(surface, drawing, viewAt(index + 1)))
  const figures = { frame, 'GPU memory a segment (bytes)': [held() / job.rows] }
  return { status: 'done', figures, picture }
}
