import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  GlyphField,
  GlyphView,
  Legend,
  Links,
  MappingNode,
  Tooltip,
  type LinksProps,
} from 'glyphfield'
import { slider } from '../numerics/slider.js'
import { adamantane } from './annotation-data.js'

export default {
  title: 'Marks/Links',
  component: Links,
  argTypes: {
    pairs: { control: false },
    width: slider(0.5, 16, 0.5),
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
  },
} satisfies Meta<LinksProps>

const { atoms, bonds } = adamantane()

/** The bonds of adamantane, as pairs of row indices. Each half has the colour of its atom. */
export const Molecule: StoryObj<Partial<LinksProps>> = {
  args: { width: 7 },
  render: (args) => (
    <GlyphView viewFrom={[0.5, 0.22, 1]}>
      <GlyphField data={atoms} glyphSize={0.3}>
        <MappingNode from="position" to="position" />
        <MappingNode from="element" to="color" range={['slategray', 'skyblue']} label="Element" />
        <MappingNode from="radius" to="size" range={[0.6, 1]} label="Covalent radius (Å)" />
        <Links pairs={bonds} {...args} />
        <Legend />
        <Tooltip />
      </GlyphField>
    </GlyphView>
  ),
}
