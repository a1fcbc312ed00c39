import type { Meta, StoryObj } from '@storybook/react-vite'
import { Axes, GlyphField, GlyphView, Labels, Legend, type LabelsProps } from 'glyphfield'
import { loadQuakes, type Rows } from '../guides/data.js'
import { BeakMappings, loadPenguins } from '../interaction/penguins.js'
import { slider } from '../numerics/slider.js'
import { QuakeMappings } from '../space/quake-mappings.js'

export default {
  title: 'Marks/Labels',
  component: Labels,
  argTypes: {
    from: { control: false },
    by: { control: false },
    priority: { control: false },
    max: slider(0, 100, 1),
    fontSize: slider(8, 32, 1),
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
  },
} satisfies Meta<LabelsProps>

/**
 * The strongest earthquakes of a week are named first. Zoom in for more, or point at any. The data is
 * from the U.S. Geological Survey.
 */
export const Places: StoryObj<LabelsProps> = {
  loaders: [loadQuakes],
  args: { from: 'place', priority: 'mag', max: 12 },
  render: (args, { loaded }) => (
    <GlyphView viewFrom={[0.1, 1.4, 1]}>
      <GlyphField data={loaded.rows as Rows} up="z" aspect={[2, 1, 0.5]} glyphSize={0.05}>
        <QuakeMappings />
        <Labels {...args} />
        <Axes />
        <Legend />
      </GlyphField>
    </GlyphView>
  ),
}

/** A label for each species. The penguins were measured by Kristen Gorman and the Palmer Station LTER. */
export const Groups: StoryObj<LabelsProps> = {
  loaders: [loadPenguins],
  args: { by: 'Species' },
  render: (args, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.rows as Rows}>
        <BeakMappings />
        <Labels {...args} />
        <Axes />
      </GlyphField>
    </GlyphView>
  ),
}
