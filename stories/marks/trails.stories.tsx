import type { Meta, StoryObj } from '@storybook/react-vite'
import gapminderUrl from 'vega-datasets/data/gapminder.json?url'
import {
  Axes,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  TimeControls,
  Tooltip,
  Trails,
  useData,
  type TrailsProps,
} from 'glyphfield'
import { slider } from '../numerics/slider.js'
import { regionOf } from '../time/regions.js'

export default {
  title: 'Marks/Trails',
  component: Trails,
  argTypes: {
    length: slider(0, 50, 1),
    width: slider(0.5, 8, 0.5),
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
  },
} satisfies Meta<TrailsProps>

/**
 * Each country draws its last 25 years behind it. Press play, or click a country to follow it alone.
 * The data is from the Gapminder Foundation, CC BY 4.0.
 */
export const Gapminder: StoryObj<TrailsProps> = {
  args: { length: 25 },
  render: function Countries(args) {
    const { data } = useData(gapminderUrl)
    return (
      <GlyphView>
        <GlyphField
          data={data}
          aspect={[1.4, 1, 1]}
          glyphSize={0.14}
          time={2000}
          defaultSelected={[]}
        >
          <MappingNode from="year" to="time" label="Year" />
          <MappingNode from="country" to="key" label="Country" />
          <MappingNode from="fertility" to="x" label="Children per woman" />
          <MappingNode from="life_expect" to="y" label="Life expectancy (years)" />
          <MappingNode from="pop" to="size" scale="sqrt" range={[0.14, 1]} label="Population" />
          <MappingNode from={regionOf} to="color" label="Region" />
          <Trails {...args} />
          <Axes />
          <Legend />
          <Tooltip />
          <TimeControls />
        </GlyphField>
      </GlyphView>
    )
  },
}
