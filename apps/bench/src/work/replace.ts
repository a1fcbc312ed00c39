import type { Contender } from '../contenders/contender.js'
import { makeScene, rowObjects, shifted } from '../scene.js'
import { Surface } from '../surface.js'
import { viewAt } from '../view.js'
import type { Job, Outcome } from './job.js'
import { sample } from './sample.js'

/** From a table that the renderer has never seen to the pixels of its frame. */
export async function replace(job: Job, contender: Contender): Promise<Outcome> {
  const scene = makeScene(job.look, job.rows)
  const surface = new Surface()
  const drawing = await contender.create(surface, scene)
  if (!drawing.replace) throw new Error('This renderer has no way to replace its data.')
  let [tables, picture] = [0, '']
  const once = async (asObjects: boolean) => {
    const columns = shifted(scene.columns, ++tables)
    const data = asObjects ? rowObjects({ ...scene, columns }) : columns
    const start = performance.now()
    await drawing.replace?.(data)
    drawing.draw(viewAt(0))
    surface.finish()
    const time = performance.now() - start
    const last = picture
    picture = surface.picture()
    if (picture === last) throw new Error('The new data did not change the picture.')
    return time
  }
  const samplesOf = async (asObjects: boolean) => {
    await once(asObjects)
    return sample(job, 15, () => once(asObjects))
  }
  const figures = {
    'from typed arrays': await samplesOf(false),
    'from row objects': await samplesOf(true),
  }
  return { status: 'done', figures }
}
