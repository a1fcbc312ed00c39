import { DirectionalLight, HemisphereLight, Plane, Vector3 } from 'three'
import { blobFamily, solidFamily, superquadricFamily, tensorFamily } from 'glyphfield/core'
import { GlyphObject, type GlyphObjectOptions } from 'glyphfield/three'
import { optionsOf } from '../contenders/glyphfield.js'
import { painterOf, rendererOf } from '../contenders/three-parts.js'
import { makeScene, randomColumn } from '../scene.js'
import { Surface } from '../surface.js'
import { viewAt } from '../view.js'
import { timeFrame } from './frames.js'
import type { Job, Outcome } from './job.js'
import { pause } from './sample.js'

/** What each look adds to spheres that have a size and a colour. */
const LOOKS: Record<string, GlyphObjectOptions> = {
  spheres: {},
  stretched: {
    mappings: [
      { from: 'a', to: 'sizeX' },
      { from: 'b', to: 'sizeY' },
      { from: 'c', to: 'sizeZ' },
    ],
  },
  // The plane takes only a twentieth of the rows away, so that it cannot pay for itself.
  clipped: { clippingPlanes: [new Plane(new Vector3(-1, 0, 0), 0.9)] },
  tensors: { shape: tensorFamily(), mappings: [{ from: [...'abcdef'], to: 'tensor' }] },
  'superquadrics of two': {
    shape: superquadricFamily(),
    mappings: [{ from: [...'ab'], to: 'shape' }],
  },
  'lit by the scene': { shading: 'scene' },
  'blobs of five': { shape: blobFamily(), mappings: [{ from: [...'abcde'], to: 'shape' }] },
}

const ROUNDS = 9

/** A frame of each look. They take turns, so that a change in the machine's speed meets them alike. */
export async function looks(job: Job): Promise<Outcome> {
  const scene = makeScene(job.look, job.rows)
  // As a tensor, these are a positive diagonal and smaller entries of either sign off it.
  for (const [k, name] of [...'abcdef'].entries()) {
    const column = randomColumn(job.rows, 10 + k, k < 3 ? 0 : -1)
    scene.columns[name] = k < 3 ? column : column.map((value) => 0.3 * value)
  }
  const base = { ...optionsOf(scene), shape: solidFamily() }
  const trials = Object.entries(LOOKS).map(([name, look]) => {
    const surface = new Surface()
    const renderer = rendererOf(surface)
    renderer.localClippingEnabled = true
    const mappings = [...(base.mappings ?? []), ...(look.mappings ?? [])]
    const field = new GlyphObject({ ...base, ...look, mappings })
    const lights = [new HemisphereLight(0xffffff, 0x444444), new DirectionalLight(0xffffff, 2)]
    const drawing = { draw: painterOf(renderer, [field, ...lights]) }
    drawing.draw(viewAt(0))
    // This throws if nothing was drawn.
    surface.picture()
    return { name, surface, drawing, samples: [] as number[] }
  })
  for (let round = 1; round <= ROUNDS; round++) {
    for (const { surface, drawing, samples } of trials) {
      await pause()
      samples.push(timeFrame(surface, drawing, viewAt(round)))
    }
  }
  const figures = Object.fromEntries(trials.map(({ name, samples }) => [name, samples]))
  return { status: 'done', figures }
}
