import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Axes,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  Tooltip,
  type MappingNodeProps,
} from 'glyphfield'
import { schemeNames } from 'glyphfield/core'
import { loadCars, type Rows } from '../guides/data.js'

const COLUMNS = ['Miles_per_Gallon', 'Cylinders', 'Displacement', 'Horsepower', 'Origin']

const meta = {
  title: 'Field/MappingNode',
  component: MappingNode,
  loaders: [loadCars],
  argTypes: {
    from: { control: 'select', options: COLUMNS },
    to: { control: 'select', options: ['color', 'size', 'sizeY', 'opacity', 'shape'] },
    scheme: { control: 'select', options: schemeNames(), if: { arg: 'to', eq: 'color' } },
    levels: { control: { type: 'range', min: 1, max: 16 } },
    measure: { control: false },
  },
  render: (args, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.rows as Rows} glyphSize={0.09} transition={400}>
        <MappingNode from="Weight_in_lbs" to="x" label="Weight (lb)" />
        <MappingNode from="Acceleration" to="y" label="0 to 60 mph (s)" />
        <MappingNode from="Year" to="z" scale="time" />
        <MappingNode {...args} />
        <Axes />
        <Legend />
        <Tooltip title="Name" />
      </GlyphField>
    </GlyphView>
  ),
} satisfies Meta<MappingNodeProps>
export default meta

type Story = StoryObj<MappingNodeProps>

/** A column on a channel. Cars of the 1983 ASA Data Exposition, by Ernesto Ramos and David Donoho. */
export const Column: Story = {
  args: { from: 'Miles_per_Gallon', to: 'color', scheme: 'viridis', reverse: false },
}

/** `levels` cuts a scale into steps. With `scale="quantile"` each holds as many rows. */
export const Levels: Story = {
  args: { from: 'Horsepower', to: 'color', scheme: 'ylorrd', scale: 'quantile', levels: 4 },
}

/** A diverging scale shows how far each value lies from a pivot: here, cars either side of 20 mpg. */
export const Diverging: Story = {
  args: {
    from: 'Miles_per_Gallon',
    to: 'color',
    label: 'Miles per gallon',
    scale: 'diverging',
    pivot: 20,
    symmetric: true,
    reverse: false,
  },
  argTypes: { pivot: { control: { type: 'range', min: 10, max: 45, step: 0.5 } } },
}

/** An accessor computes a value from each row. */
export const Accessor: Story = {
  args: {
    from: (car) => (Number(car.Horsepower ?? NaN) / Number(car.Weight_in_lbs)) * 1000,
    to: ['color', 'size'],
    label: 'Horsepower per 1,000 lb',
  },
  argTypes: { from: { control: false }, to: { control: false } },
}

/** Text gets a categorical scheme, and solids that are clearly different. */
export const Categories: Story = {
  args: { from: 'Origin', to: ['color', 'shape'] },
  argTypes: { to: { control: false } },
}
