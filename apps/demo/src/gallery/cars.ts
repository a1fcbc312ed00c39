import { toTable } from 'glyphfield/core'
import url from 'vega-datasets/data/cars.json?url'
import type { Example } from './example.js'
import { readRows } from './rows.js'

export const cars: Example = {
  id: 'cars',
  title: 'How cars slimmed down',
  summary: 'Six variables at once: heavy eight-cylinder cars give way to light and frugal ones.',
  credit: 'Ramos and Donoho, StatLib, from vega-datasets: the 392 complete records',
  look: {
    up: 'z',
    aspect: [2, 1.5, 1.2],
    glyphSize: 0.13,
    viewFrom: [0.35, 0.38, 1],

    tooltipTitle: 'Name',
    channels: {
      x: { from: 'Weight_in_lbs', label: 'Weight (lb)' },
      y: { from: 'Year', scale: 'time' },
      z: { from: 'Miles_per_Gallon', label: 'Miles per gallon' },
      size: { from: 'Displacement', range: [0.4, 1] },
      color: { from: 'Horsepower', scheme: 'turbo', domain: [25, 230] },
      shape: { from: 'Cylinders' },
    },
    shape: { family: 'superquadric' },
    equalArea: true,
  },
  async load(options) {
    const rows = await readRows<Record<string, unknown>>(url, options)
    return toTable(rows.filter((row) => Object.values(row).every((value) => value != null)))
  },
}
