import { toTable } from 'glyphfield/core'
import { readData } from 'glyphfield/io'
import url from 'vega-datasets/data/earthquakes.json?url'
import { columnsNamed, type Example } from './example.js'

export const earthquakes: Example = {
  id: 'earthquakes',
  title: 'A week of earthquakes',
  summary: 'Every event from 31 January to 7 February 2018.',
  credit: 'U.S. Geological Survey, public domain, from vega-datasets',
  look: {
    up: 'z',
    tooltipTitle: 'place',
    glyphSize: 0.13,
    viewFrom: [0.48, 0.66, 1],
    channels: {
      x: { from: 'longitude' },
      y: { from: 'latitude' },
      z: { from: 'depth', reverse: true, label: 'Depth (km)' },
      size: { from: 'mag' },
      color: { from: 'mag', scheme: 'viridis' },
      shape: { from: 'gap' },
    },
    shape: { family: 'warp', from: 'tetrahedron', to: 'cube' },
  },
  async load(options) {
    const feed = await readData(url, options)
    return toTable({
      ...columnsNamed(feed, ['place', 'longitude', 'latitude']),
      // The feed puts the depth where GeoJSON has an altitude.
      depth: feed.column('altitude'),
      ...columnsNamed(feed, ['mag', 'gap']),
      time: Array.from(feed.column('time').values, (time) => new Date(time)),
      ...columnsNamed(feed, ['type', 'magType', 'net', 'status', 'sig', 'nst', 'rms', 'felt']),
    })
  },
}
