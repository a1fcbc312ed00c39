import type { Example } from './example.js'
import { gapminder } from './gapminder.js'

export const lives: Example = {
  ...gapminder,
  id: 'lives',
  summary: 'Trails show 62 countries moving toward small families and long lives. Press play.',
  look: {
    ...gapminder.look,
    glyphSize: 0.2,
    aspect: [1.4, 1, 1],
    time: 2005,
    channels: {
      ...gapminder.look.channels,
      x: { from: 'fertility', domain: [0.5, 8.5], label: 'Children per woman' },
    },
    marks: [
      { mark: 'trails', length: 80 },
      { mark: 'labels', from: 'country', max: 14 },
    ],
  },
}
