import { earthquakes } from './earthquakes.js'
import type { Example } from './example.js'

export const quakeMap: Example = {
  ...earthquakes,
  id: 'quake-map',
  summary: 'Each event of a week in 2018 hangs below the map. The deepest lie round the Pacific.',
  look: {
    up: 'z',
    tooltipTitle: 'place',
    aspect: [2, 1, 0.6],
    coastlines: true,
    glyphSize: 0.05,
    viewFrom: [0.05, 1.3, 1],
    channels: {
      x: { from: 'longitude', label: 'Longitude' },
      y: { from: 'latitude', label: 'Latitude' },
      z: { from: 'depth', reverse: true, label: 'Depth (km)' },
      size: { from: 'mag', range: [0.05, 1], label: 'Magnitude' },
      color: { from: 'depth', scale: 'sqrt', scheme: 'plasma', reverse: true, label: 'Depth (km)' },
    },
    marks: [
      { mark: 'dropLines', at: 0, width: 1.5 },
      { mark: 'labels', from: 'place', priority: 'depth', max: 4 },
    ],
  },
}
