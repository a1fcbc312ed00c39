import type { Contender, LineContender } from '../contenders/contender.js'
import { interact, recolor, restyle } from './changes.js'
import { frames } from './frames.js'
import type { Job, Outcome } from './job.js'
import { lines } from './lines.js'
import { looks } from './looks.js'
import { replace } from './replace.js'
import { mount } from './mount.js'
import { pick } from './pick.js'
import { bytes, scale } from './size.js'

const GLYPH_WORK = { frames, looks, replace, mount, recolor, restyle, interact, pick, bytes, scale }

/** The kinds of measurement. */
export type Work = keyof typeof GLYPH_WORK | 'lines'

export function measure(job: Job, contender: Contender | LineContender): Promise<Outcome> {
  if (job.work === 'lines' && 'createLines' in contender) return lines(job, contender)
  if (job.work !== 'lines' && 'create' in contender) return GLYPH_WORK[job.work](job, contender)
  throw new Error(`"${job.contender}" cannot do the work "${job.work}".`)
}
