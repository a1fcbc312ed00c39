import type { Meta, StoryObj } from '@storybook/react-vite'
import { useMemo } from 'react'
import penguinsUrl from 'vega-datasets/data/penguins.json?url'
import {
  Axes,
  GlyphField,
  GlyphSpace,
  GlyphView,
  Legend,
  MappingNode,
  SpreadShape,
  useData,
  type SpreadShapeProps,
} from 'glyphfield'
import { summarize } from 'glyphfield/numerics'
import { slider } from '../numerics/slider.js'

export default {
  title: 'Summaries/SpreadShape',
  component: SpreadShape,
  argTypes: { deviations: slider(0.5, 3, 0.5) },
} satisfies Meta<SpreadShapeProps>

const SIZES = ['Beak Length (mm)', 'Flipper Length (mm)', 'Beak Depth (mm)']

/**
 * An ellipsoid for each species, among its birds. Palmer penguins, measured by Kristen Gorman and
 * the Palmer Station LTER (CC0).
 */
export const BySpecies: StoryObj<SpreadShapeProps> = {
  args: { deviations: 2 },
  render: function Penguins(args) {
    const { data } = useData(penguinsUrl)
    const species = useMemo(() => data && summarize(data, { by: SIZES, group: 'Species' }), [data])
    return (
      <GlyphView>
        <GlyphSpace fit="stretch">
          <GlyphField data={data} glyphSize={0.035}>
            <MappingNode from={SIZES} to="position" />
            <MappingNode from="Species" to="color" />
          </GlyphField>
          <GlyphField data={species}>
            <MappingNode from="position" to="position" />
            <MappingNode from="spread" to="tensor" />
            <MappingNode from="Species" to="color" />
            <MappingNode value={0.35} to="opacity" />
            <SpreadShape {...args} />
          </GlyphField>
          <Axes />
          <Legend />
        </GlyphSpace>
      </GlyphView>
    )
  },
}
