import { attractor } from './attractor.js'
import type { Example } from './example.js'

export const chaos: Example = {
  ...attractor,
  id: 'chaos',
  summary: 'The Lorenz attractor, summarised with a glyph for each cell. Zoom in for finer cells.',
  look: {
    up: 'z',
    viewFrom: [0.6, 0.3, 1],
    depthShading: true,
    summary: { bins: 40 },
    glyphSize: 0.075,
    channels: {
      position: { from: 'position' },
      size: { from: 'count', scale: 'sqrt', label: 'Rows in the cell' },
      color: { from: 'speed', scheme: 'turbo', label: 'Speed' },
    },
  },
}
