import type { Meta, StoryObj } from '@storybook/react-vite'
import drivingUrl from 'vega-datasets/data/driving.json?url'
import {
  Axes,
  GlyphField,
  GlyphSpace,
  GlyphView,
  Legend,
  Lines,
  MappingNode,
  Tooltip,
  useData,
  type LinesProps,
} from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { slider } from '../numerics/slider.js'
import { loadBirdsAndCoast } from '../space/data.js'

export default {
  title: 'Marks/Lines',
  component: Lines,
  argTypes: {
    width: slider(0.5, 12, 0.5),
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
  },
} satisfies Meta<LinesProps>

/**
 * A line for each species, over a map that is lines too. Each row is the centre of a species on one
 * day, which La Sorte and Fink estimated from eBird. The coastlines are from Natural Earth.
 */
export const Migration: StoryObj<LinesProps> = {
  loaders: [loadBirdsAndCoast],
  args: { by: 'species', order: 'day', width: 2.5, closed: true },
  argTypes: { by: { control: false }, order: { control: false } },
  render: (args, { loaded }) => (
    <GlyphView>
      <GlyphSpace fit="contain">
        <GlyphField data={loaded.birds as Table} glyphs={false}>
          <MappingNode from="lon" to="x" domain={[-140, -30]} label="Longitude" />
          <MappingNode from="lat" to="y" domain={[-55, 75]} label="Latitude" />
          <MappingNode from="species" to="color" label="Species" />
          <Lines {...args} />
        </GlyphField>
        <GlyphField data={loaded.coast as Table} glyphs={false} backdrop>
          <MappingNode from="longitude" to="x" />
          <MappingNode from="latitude" to="y" />
          <Lines by="part" color="darkgray" width={1} />
        </GlyphField>
        <Axes />
        <Legend />
        <Tooltip title="date" />
      </GlyphSpace>
    </GlyphView>
  ),
}

/**
 * Glyphs and a line share the field's colours, which run along the line. The figures for the United
 * States were gathered by the New York Times.
 */
export const WithGlyphs: StoryObj<LinesProps> = {
  args: { width: 3 },
  render: function Driving(args) {
    const { data } = useData(drivingUrl)
    return (
      <GlyphView>
        <GlyphField data={data} aspect={[1.5, 1, 1]} glyphSize={0.035}>
          <MappingNode from="miles" to="x" label="Miles driven per person" />
          <MappingNode from="gas" to="y" label="Price of a gallon ($)" />
          <MappingNode from="year" to="color" label="Year" />
          <Lines order="year" {...args} />
          <Axes />
          <Legend />
          <Tooltip />
        </GlyphField>
      </GlyphView>
    )
  },
}
