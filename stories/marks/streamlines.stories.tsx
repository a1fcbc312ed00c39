import type { Meta, StoryObj } from '@storybook/react-vite'
import windUrl from 'vega-datasets/data/windvectors.csv?url'
import {
  Axes,
  Filter,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  Streamlines,
  Tooltip,
  useData,
  type StreamlinesProps,
} from 'glyphfield'
import { lattice } from '../data/fields.js'
import { slider } from '../numerics/slider.js'

export default {
  title: 'Marks/Streamlines',
  component: Streamlines,
  argTypes: {
    width: slider(0.5, 6, 0.5),
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
    direction: { control: 'inline-radio', options: ['forward', 'backward', 'both'] },
  },
} satisfies Meta<StreamlinesProps>

/** Evenly spread lines through simulated wind over north-western Europe, from plain rows of a CSV file. */
export const Wind: StoryObj<StreamlinesProps> = {
  args: { seeds: 70, arrows: true },
  argTypes: { seeds: slider(10, 300, 10) },
  render: function WindMap(args) {
    const { data } = useData(windUrl)
    // The file gives the bearing that the wind comes from.
    const wind = ({ dir, speed }: Record<string, unknown>) => {
      const bearing = (Number(dir) * Math.PI) / 180
      return [-Number(speed) * Math.sin(bearing), -Number(speed) * Math.cos(bearing)]
    }
    return (
      <GlyphView>
        <GlyphField data={data} glyphs={false} fit="contain">
          <MappingNode from="longitude" to="x" label="Longitude" />
          <MappingNode from="latitude" to="y" label="Latitude" />
          <MappingNode from="speed" to="color" label="Wind speed" />
          <Streamlines from={wind} {...args} />
          <Axes />
          <Legend />
          <Tooltip />
        </GlyphField>
      </GlyphView>
    )
  },
}

/** An updraught: air is drawn in along the floor, spun up, and let out at the top. */
const updraught = lattice([13, 13, 13]).map(([x, y, z]) => {
  const spin = 2.5 * Math.exp(-2 * (x * x + y * y))
  return { x, y, z, velocity: [0.5 * z * x - spin * y, 0.5 * z * y + spin * x, 0.55 - (z * z) / 2] }
})

/** Drag the dot to move the seeds, and the ring to resize their sphere. Both also take the keyboard. */
export const SeedSphere: StoryObj<StreamlinesProps> = {
  args: { seeds: { center: [0.4, 0, -0.6], radius: 0.2, count: 16 }, maxLength: 5 },
  render: (args) => (
    <GlyphView>
      <GlyphField data={updraught} up="z">
        <MappingNode from={['x', 'y', 'z']} to="position" />
        <MappingNode from="velocity" to={['direction', 'color']} label="Speed" />
        <Filter spacing={0.5} />
        <Streamlines {...args} />
        <Axes />
        <Legend />
      </GlyphField>
    </GlyphView>
  ),
}
