import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Axes,
  DropLines,
  GlyphField,
  GlyphSpace,
  GlyphView,
  Legend,
  Lines,
  MappingNode,
  Tooltip,
  type DropLinesProps,
} from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { slider } from '../numerics/slider.js'
import { loadQuakesAndCoast } from '../space/data.js'
import { QuakeMappings } from '../space/quake-mappings.js'

export default {
  title: 'Marks/DropLines',
  component: DropLines,
  argTypes: {
    at: slider(0, 500, 10),
    to: { control: false },
    width: slider(0.5, 6, 0.5),
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
  },
} satisfies Meta<DropLinesProps>

/**
 * Each line leads from an earthquake up to its place on the map, so a still picture shows how deep
 * it was. The events are from the U.S. Geological Survey, and the coastlines from Natural Earth.
 */
export const Earthquakes: StoryObj<DropLinesProps> = {
  loaders: [loadQuakesAndCoast],
  args: { to: 'z', at: 0, width: 1.5 },
  render: (args, { loaded }) => (
    <GlyphView viewFrom={[0.15, 0.75, 1]}>
      <GlyphSpace up="z" aspect={[2, 1, 0.6]}>
        <GlyphField data={loaded.rows as object[]} glyphSize={0.04}>
          <QuakeMappings />
          <DropLines {...args} />
        </GlyphField>
        <GlyphField data={loaded.coast as Table} glyphs={false} backdrop>
          <MappingNode from="longitude" to="x" />
          <MappingNode from="latitude" to="y" />
          <MappingNode from={() => 0} to="z" />
          <Lines by="part" color="darkgray" width={1} />
        </GlyphField>
        <Axes />
        <Legend />
        <Tooltip title="place" />
      </GlyphSpace>
    </GlyphView>
  ),
}
