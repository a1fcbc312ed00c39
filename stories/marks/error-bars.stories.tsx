import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Axes,
  ErrorBars,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  Tooltip,
  type ErrorBarsProps,
} from 'glyphfield'
import { slider } from '../numerics/slider.js'
import { loadRegions } from './annotation-data.js'

export default {
  title: 'Marks/ErrorBars',
  component: ErrorBars,
  argTypes: {
    x: { control: false },
    y: { control: false },
    z: { control: false },
    width: slider(0.5, 6, 0.5),
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
  },
} satisfies Meta<ErrorBarsProps>

/**
 * Each glyph is the median country of a region, and its bars hold the middle half of the countries.
 * Income is on a log scale. The data is from the Gapminder Foundation, CC BY 4.0.
 */
export const Quartiles: StoryObj<ErrorBarsProps> = {
  loaders: [loadRegions],
  args: { x: ['incomeLow', 'incomeHigh'], y: ['healthLow', 'healthHigh'], caps: true },
  render: (args, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.regions as object[]} aspect={[1.4, 1, 1]} glyphSize={0.05}>
        <MappingNode from="income" to="x" scale="log" label="Income per person ($)" />
        <MappingNode from="health" to="y" label="Life expectancy (years)" />
        <MappingNode from="region" to="color" label="Region" />
        <ErrorBars {...args} />
        <Axes />
        <Legend />
        <Tooltip />
      </GlyphField>
    </GlyphView>
  ),
}
