import { rowFilter, timeSeries } from 'glyphfield/core'
import type { Contender, Drawing } from '../contenders/contender.js'
import { create, optionsOf } from '../contenders/glyphfield.js'
import { makeScene, randomColumn, shifted, type Scene } from '../scene.js'
import { Surface } from '../surface.js'
import { viewAt } from '../view.js'
import type { Job, Outcome } from './job.js'
import { sample, timed } from './sample.js'

/** Draw calls are dropped while a change is timed, so it is first seen to work on this many rows. */
const PROOF_ROWS = 2000

/** Sets a scene up. `ready` does, untimed, what the n-th change needs, and gives that change. */
type Trial = (
  surface: Surface,
  scene: Scene,
) => Promise<{ drawing: Drawing; ready: (n: number) => () => void }>

/** The main thread's time for a change and the frame that uploads it, but not for the GPU's work. */
async function timeChanges(job: Job, rows: number, most: number, trial: Trial) {
  const open = async (count: number, drawn: boolean) => {
    const surface = new Surface()
    if (!drawn) surface.dropDraws()
    const { drawing, ready } = await trial(surface, makeScene(job.look, count))
    drawing.draw(viewAt(0))
    const change = (n: number) => {
      const apply = ready(n)
      surface.finish()
      return timed(() => {
        apply()
        drawing.draw(viewAt(0))
      })
    }
    return { surface, change }
  }

  const proof = await open(PROOF_ROWS, true)
  proof.change(0)
  const before = proof.surface.picture()
  proof.change(1)
  const picture = proof.surface.picture()
  if (picture === before) throw new Error('The change did not change the picture.')

  const { change } = await open(rows, false)
  const first = change(0)
  return { first, samples: await sample(job, most, (n) => change(n + 1)), picture }
}

/** Each sample maps a column that has never been read, so that no cache can answer. */
export async function recolor(job: Job, contender: Contender): Promise<Outcome> {
  const most = 11
  const { samples, picture } = await timeChanges(job, job.rows, most, async (surface, scene) => {
    for (let n = 0; n <= most; n++) scene.columns[`other${n}`] = randomColumn(scene.rows, 10 + n)
    const drawing = await contender.create(surface, scene)
    return { drawing, ready: (n) => () => drawing.recolor?.(`other${n}`) }
  })
  return { status: 'done', figures: { recolour: samples }, picture }
}

type Options = ReturnType<typeof optionsOf>

function updating(optionsAt: (scene: Scene, n: number) => Options): Trial {
  return async (surface, scene) => {
    const drawing = create(surface, scene)
    const ready = (n: number) => {
      const options = optionsAt(scene, n)
      return () => drawing.field.update(options)
    }
    return { drawing, ready }
  }
}

const SCHEMES = ['magma', 'plasma', 'cividis', 'turbo', 'inferno'] as const

/** Work for each row would show as a time that grows with the rows. */
export async function restyle(job: Job): Promise<Outcome> {
  const trials = {
    scheme: updating((scene, n) => optionsOf(scene, { scheme: SCHEMES[n % SCHEMES.length] })),
    domain: updating((scene, n) => optionsOf(scene, { domain: [0, 0.9 - n / 100] })),
    'glyph size': updating((scene, n) =>
      optionsOf({ ...scene, glyphSize: scene.glyphSize * (0.99 - n / 200) }),
    ),
  }
  const figures: Record<string, number[]> = {}
  for (const [name, trial] of Object.entries(trials)) {
    figures[name] = (await timeChanges(job, job.rows, 30, trial)).samples
    const few = Math.ceil(job.rows / 100)
    figures[`${name}, 1/100 of the rows`] = (await timeChanges(job, few, 30, trial)).samples
  }
  return { status: 'done', figures }
}

const FRAMES_A_STEP = 10

/** A filter's drag and the play of time, beside packing all of a new table. */
export async function interact(job: Job): Promise<Outcome> {
  const repack = await timeChanges(
    job,
    job.rows,
    7,
    updating((scene, n) => optionsOf({ ...scene, columns: shifted(scene.columns, n + 1) })),
  )
  const filter = await timeChanges(
    job,
    job.rows,
    30,
    updating((scene, n) => ({
      ...optionsOf(scene),
      filters: [rowFilter({ from: 'kind', range: [0.1 + n / 100, 0.6 + n / 100] })],
    })),
  )
  const play = await timeChanges(job, job.rows, 3 * FRAMES_A_STEP - 1, async (surface, scene) => {
    const drawing = create(surface, scene)
    const data = timeSeries([0, 1, 2, 3].map((step) => shifted(scene.columns, step)))
    drawing.field.update({ ...optionsOf(scene), data })
    return { drawing, ready: (n) => () => drawing.field.setTime((n + 0.5) / FRAMES_A_STEP) }
  })
  const figures = {
    'full repack': repack.samples,
    'filter drag': filter.samples,
    'filter, first frame': [filter.first],
    'time play': play.samples,
    'time play, entering a step': [play.first, ...play.samples].filter(
      (_, n) => n % FRAMES_A_STEP === 0,
    ),
  }
  return { status: 'done', figures }
}
