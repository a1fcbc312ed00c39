import { deviation, group, sum } from 'd3-array'
import { toTable } from 'glyphfield/core'
import url from 'vega-datasets/data/weather.csv?url'
import type { Example } from './example.js'
import { MONTHS } from './months.js'
import { meanOf, readRows } from './rows.js'

type Day = { location: string; date: Date; precipitation: number; temp_max: number; wind: number }

const rounded = (value: number) => Number(value.toFixed(1))

const standardError = (values: readonly number[]) =>
  (deviation(values) ?? NaN) / Math.sqrt(values.length)

/** One month of the calendar in one city, from its days in all years. */
function monthOf(days: readonly Day[]) {
  const years = [...group(days, ({ date }) => date.getUTCFullYear()).values()]
  const highs = years.map((year) => meanOf(year.map((day) => day.temp_max)))
  const rains = years.map((year) => sum(year.map((day) => day.precipitation)))
  return {
    city: days[0].location,
    month: MONTHS[days[0].date.getUTCMonth()],
    high: rounded(meanOf(highs)),
    highError: rounded(standardError(highs)),
    rain: rounded(meanOf(rains)),
    rainError: rounded(standardError(rains)),
    wind: rounded(meanOf(days.map((day) => day.wind))),
  }
}

export const climates: Example = {
  id: 'climates',
  title: 'A year in two cities',
  summary: 'Seattle dries out in summer and New York does not. Bars are one standard error.',
  credit: 'NOAA daily weather for 2012 to 2015, from vega-datasets',
  look: {
    aspect: [1.5, 1, 1],
    glyphSize: 0.075,
    tooltipTitle: 'month',
    channels: {
      x: { from: 'high', label: 'Daily high (°C)' },
      y: { from: 'rain', label: 'Rain and snow (mm a month)' },
      size: { from: 'wind', range: [0.45, 1], label: 'Wind (m/s)' },
      color: { from: 'city', label: 'City' },
    },
    marks: [
      { mark: 'lines', by: 'city', closed: true, width: 2.5 },
      { mark: 'errorBars', x: 'highError', y: 'rainError', width: 1 },
      { mark: 'labels', from: 'month', max: 24 },
    ],
  },
  async load(options) {
    const days = await readRows<Day>(url, options)
    const months = group(days, ({ location, date }) => `${location} ${date.getUTCMonth()}`)
    return toTable(Array.from(months.values(), monthOf))
  },
}
