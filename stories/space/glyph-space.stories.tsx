import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Axes,
  GlyphField,
  GlyphSpace,
  GlyphView,
  Legend,
  Lines,
  MappingNode,
  SubsetBox,
  Tooltip,
} from 'glyphfield'
import type { Table } from 'glyphfield/core'
import type { Rows } from '../guides/data.js'
import { loadPlaces, loadQuakesAndCoast } from './data.js'
import { QuakeMappings } from './quake-mappings.js'

const meta = {
  title: 'Space/GlyphSpace',
  component: GlyphSpace,
  argTypes: { fit: { control: false }, time: { control: false } },
} satisfies Meta<typeof GlyphSpace>
export default meta

/**
 * A week of earthquakes from the U.S. Geological Survey, under the coastlines of Natural Earth. The
 * map is a `backdrop`: it is cut at the box that the earthquakes span.
 */
export const Earthquakes: StoryObj<typeof meta> = {
  loaders: [loadQuakesAndCoast],
  args: { up: 'z', aspect: [2, 1, 0.5] },
  render: (args, { loaded }) => (
    <GlyphView>
      <GlyphSpace {...args}>
        <GlyphField data={loaded.rows as Rows}>
          <QuakeMappings />
        </GlyphField>
        <GlyphField data={loaded.coast as Table} glyphs={false} backdrop>
          <MappingNode from="longitude" to="x" />
          <MappingNode from="latitude" to="y" />
          <MappingNode from={() => 0} to="z" />
          <Lines by="part" color="gray" width={1} />
        </GlyphField>
        <Axes />
        <Legend />
        <Tooltip title="place" />
      </GlyphSpace>
    </GlyphView>
  ),
}

/**
 * Two files with other column names share the axes. Both colour mappings have the label "Place", so
 * they share one guide. The subset box filters both. The airports are from the FAA, and the
 * capitals from the U.S. Geological Survey.
 */
export const TwoTables: StoryObj = {
  loaders: [loadPlaces],
  render: (_, { loaded }) => (
    <GlyphView>
      <GlyphSpace aspect={[1.8, 1, 1]}>
        <GlyphField data={loaded.airports as Rows} glyphSize={0.012}>
          <MappingNode from="longitude" to="x" label="Longitude" />
          <MappingNode from="latitude" to="y" label="Latitude" />
          <MappingNode from={() => 'Airport'} to="color" label="Place" />
          <Tooltip title="name" />
        </GlyphField>
        <GlyphField data={loaded.capitals as Rows} glyphSize={0.04}>
          <MappingNode from="lon" to="x" />
          <MappingNode from="lat" to="y" />
          <MappingNode from={() => 'State capital'} to="color" label="Place" />
          <Tooltip title="city" />
        </GlyphField>
        <SubsetBox />
        <Axes />
        <Legend />
      </GlyphSpace>
    </GlyphView>
  ),
}
