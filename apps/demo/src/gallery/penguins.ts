import { toTable } from 'glyphfield/core'
import url from 'vega-datasets/data/penguins.json?url'
import type { Example } from './example.js'
import { readRows } from './rows.js'

const MEASUREMENTS = ['Beak Length (mm)', 'Beak Depth (mm)', 'Flipper Length (mm)', 'Body Mass (g)']

export const penguins: Example = {
  id: 'penguins',
  title: 'Three kinds of penguin',
  summary: 'Principal components separate the species. Arrows show where each measurement grows.',
  credit: 'Kristen Gorman and Palmer Station LTER, CC0, from vega-datasets: the 333 of known sex',
  look: {
    fit: 'contain',
    viewFrom: [0.1, 0.42, 1],
    glyphSize: 0.04,

    components: { columns: MEASUREMENTS, loadings: true },
    channels: {
      x: { from: 'pc1' },
      y: { from: 'pc2' },
      z: { from: 'pc3', reverse: true },
      color: { from: 'Species' },
      shape: { from: 'Sex' },
    },
  },
  async load(options) {
    const rows = await readRows<{ Sex: unknown }>(url, options)
    return toTable(rows.filter(({ Sex }) => Sex === 'MALE' || Sex === 'FEMALE'))
  },
}
