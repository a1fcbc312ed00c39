import type { Meta, StoryObj } from '@storybook/react-vite'
import { useMemo, useState } from 'react'
import flightsUrl from 'vega-datasets/data/flights-200k.arrow?url'
import {
  Axes,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  SubsetBox,
  Tooltip,
  useData,
  useSummary,
} from 'glyphfield'
import { sourceRows, summaryRows } from 'glyphfield/numerics'
import { slider } from '../numerics/slider.js'

interface Args {
  bins: number
  maxRows: number
}

/**
 * `useSummary` lets a field show more rows than it could draw. It follows the view: from afar it
 * gives a row for each cell of a grid, and from near the rows themselves.
 */
export default {
  title: 'Summaries/useSummary',
  argTypes: {
    bins: {
      ...slider(4, 64, 1),
      description: 'How many cells lie along each axis of the whole.',
      table: { defaultValue: { summary: '24 with three axes, and 48 with two' } },
    },
    maxRows: {
      ...slider(0, 20_000, 500),
      description: 'With this many rows in view or fewer, they are shown themselves.',
      table: { defaultValue: { summary: '5000' } },
    },
  },
} satisfies Meta<Args>

/**
 * 200,000 flights, from the US Bureau of Transportation Statistics. Zoom in, or drag a side of the
 * box, and the cells get finer until they are single flights.
 */
export const FromCellsToRows: StoryObj<Args> = {
  args: { bins: 16, maxRows: 2000 },
  render: function Flights({ bins, maxRows }) {
    const flights = useData(flightsUrl)
    const { data } = useSummary(flights.data, { by: ['time', 'delay', 'distance'], bins, maxRows })
    return (
      <GlyphView>
        <GlyphField data={data}>
          <SubsetBox />
          <Axes />
          <Legend />
          <Tooltip />
        </GlyphField>
      </GlyphView>
    )
  },
}

/** A click selects the flights of a cell. They stay selected as the cells change on zooming. */
export const SelectingCells: StoryObj<Args> = {
  args: { bins: 32, maxRows: 2000 },
  render: function Flights({ bins, maxRows }) {
    const flights = useData(flightsUrl)
    const { data } = useSummary(flights.data, { by: ['time', 'distance'], bins, maxRows })
    const [rows, setRows] = useState<number[]>([])
    const selected = useMemo(() => summaryRows(data, rows), [data, rows])
    return (
      <GlyphView mode="2d">
        <GlyphField
          data={data}
          selected={selected}
          onSelect={(cells) => setRows(sourceRows(data, cells))}
        >
          <MappingNode from="time" to="x" label="Hour of departure" />
          <MappingNode from="distance" to="y" label="Distance (miles)" />
          <MappingNode from="count" to="size" scale="sqrt" label="Flights" />
          <MappingNode from="delay" to="color" domain={[-10, 40]} label="Mean delay (minutes)" />
          <Axes />
          <Legend />
          <Tooltip />
        </GlyphField>
      </GlyphView>
    )
  },
}
