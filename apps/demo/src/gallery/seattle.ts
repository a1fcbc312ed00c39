import { group } from 'd3-array'
import { toTable } from 'glyphfield/core'
import url from 'vega-datasets/data/seattle-weather-hourly-normals.csv?url'
import type { Example } from './example.js'
import { meanOf, readRows } from './rows.js'

type Normal = { date: Date; temperature: number; wind: number; pressure: number }

const WEEK = 7 * 24 * 3_600_000
const NEW_YEAR = Date.UTC(2010, 0, 1)

/** The year's last day joins the 52nd week. */
const weekOf = (date: Date) => Math.min(52, 1 + Math.floor((date.getTime() - NEW_YEAR) / WEEK))

export const seattle: Example = {
  id: 'seattle',
  title: 'Every hour of Seattle’s year',
  summary: 'The normal temperature, as a surface with contours. Only summer has warm afternoons.',
  credit: 'NOAA climate normals for 1981 to 2010, from vega-datasets, averaged by week',
  look: {
    up: 'z',
    aspect: [2, 1.3, 0.9],
    viewFrom: [0.5, 0.7, 1],
    glyphs: false,
    channels: {
      x: { from: 'week', label: 'Week of the year' },
      y: { from: 'hour', label: 'Hour of the day' },
      z: { from: 'temperature', label: '°C' },
      color: {
        from: 'temperature',
        pivot: 11,
        symmetric: false,
        scheme: 'buylrd',
        label: 'Temperature (°C)',
      },
    },
    marks: [
      { mark: 'surface', triangulate: true, contours: [4, 6, 8, 10, 12, 14, 16, 18, 20, 22] },
    ],
  },
  async load(options) {
    const normals = await readRows<Normal>(url, options)
    const cells = group(normals, ({ date }) => `${weekOf(date)} ${date.getUTCHours()}`)
    const rows = Array.from(cells.values(), (cell) => {
      const average = (name: Exclude<keyof Normal, 'date'>) =>
        Number(meanOf(cell.map((normal) => normal[name])).toFixed(2))
      return {
        week: weekOf(cell[0].date),
        hour: cell[0].date.getUTCHours(),
        temperature: average('temperature'),
        wind: average('wind'),
        pressure: average('pressure'),
      }
    })
    return toTable(rows)
  },
}
