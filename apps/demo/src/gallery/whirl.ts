import { toTable } from 'glyphfield/core'
import { gridCoordinates, mapToVectors } from 'glyphfield/numerics'
import type { Example } from './example.js'
import { vortex, vortexVelocity } from './vortex.js'

/** A ring of starting points, at three heights in turn. */
const SEEDS = Array.from({ length: 24 }, (_, line) => {
  const angle = (2 * Math.PI * line) / 24
  const around = [Math.cos(angle), Math.sin(angle)].map((c) => Number(c.toFixed(2)))
  return [...around, [0.02, 0.08, 0.3][line % 3]]
})

export const whirl: Example = {
  ...vortex,
  id: 'whirl',
  summary: 'Streamlines follow a flow that spirals inward, spins up and escapes along its axis.',
  look: {
    up: 'z',
    viewFrom: [0.45, 0.4, 1],
    glyphs: false,
    depthShading: true,
    channels: {
      position: { from: 'position' },
      color: { from: 'velocity', scheme: 'turbo', label: 'Speed' },
    },
    marks: [
      {
        mark: 'streamlines',
        from: 'velocity',
        seeds: SEEDS,
        direction: 'forward',
        maxLength: 20,
        width: 3,
      },
    ],
  },
  load() {
    // An even count keeps nodes off the axis, where the formula is 0 / 0.
    const grid = gridCoordinates({
      counts: [36, 36, 10],
      min: [-1.05, -1.05, 0],
      max: [1.05, 1.05, 1.8],
    })
    return toTable(mapToVectors(grid, (x, y, z) => vortexVelocity([x, y, z]), { name: 'velocity' }))
  },
}
