import { toTable } from 'glyphfield/core'
import { readData } from 'glyphfield/io'
import url from 'vega-datasets/data/us-employment.csv?url'
import type { Example } from './example.js'
import { MONTHS } from './months.js'

/** Short names for the file's columns, in the order that a blob's lobes take them. */
const SECTORS = {
  construction: 'construction',
  health: 'education_and_health_services',
  manufacturing: 'manufacturing',
  government: 'government',
  finance: 'financial_activities',
  leisure: 'leisure_and_hospitality',
  mining: 'mining_and_logging',
  retail: 'retail_trade',
}

export const employment: Example = {
  id: 'employment',
  title: 'The shape of a recession',
  summary: 'A blob for each month of U.S. employment, with a lobe for each of eight industries.',
  credit: 'U.S. Bureau of Labor Statistics, public domain, from vega-datasets',
  look: {
    glyphSize: 0.23,
    channels: {
      x: { from: 'month', domain: MONTHS, range: [-1.22, 1.22], label: 'Month' },
      y: { from: 'year', scale: 'ordinal', reverse: true, label: 'Year' },
      color: { from: 'change', domain: [-800, 800], scheme: 'rdylbu', label: 'Jobs gained (000s)' },
      shape: { from: Object.keys(SECTORS), label: 'Jobs by industry' },
    },
    shape: { family: 'blob' },
  },
  async load(options) {
    const table = await readData(url, options)
    const dates = Array.from(table.column('month').values, (time) => new Date(time))
    const sectors = Object.entries(SECTORS).map(
      ([name, from]) => [name, table.column(from)] as const,
    )
    return toTable({
      year: dates.map((date) => date.getUTCFullYear()),
      month: dates.map((date) => MONTHS[date.getUTCMonth()]),
      total: table.column('nonfarm'),
      change: table.column('nonfarm_change'),
      ...Object.fromEntries(sectors),
    })
  },
}
