import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Axes,
  Filter,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  type FilterProps,
} from 'glyphfield'
import { slider } from '../numerics/slider.js'

/**
 * `<Filter spacing>` thins glyphs that would overlap, so that those left lie evenly apart. The page
 * of `<Filter>` has its other props.
 */
export default { title: 'Field/Filter spacing', component: Filter } satisfies Meta<FilterProps>

const SIDE = 60

/** Four whirls that turn against each other. */
const whirls = Array.from({ length: SIDE ** 2 }, (_, i) => {
  const [x, y] = [i % SIDE, Math.floor(i / SIDE)].map((step) => (2 * Math.PI * step) / (SIDE - 1))
  return { x, y, velocity: [Math.sin(x) * Math.cos(y), -Math.cos(x) * Math.sin(y)] }
})

/** A fine grid, thinned to arrows that lie evenly apart. */
export const Spacing: StoryObj<FilterProps> = {
  args: { spacing: 0.1 },
  argTypes: { spacing: slider(0.02, 0.4, 0.01) },
  parameters: { controls: { include: ['spacing'] } },
  render: ({ spacing }) => (
    <GlyphView>
      <GlyphField data={whirls} glyphSize={spacing}>
        <MappingNode from={['x', 'y']} to="position" />
        <MappingNode from="velocity" to={['direction', 'color']} />
        <Filter spacing={spacing} />
        <Axes />
        <Legend />
      </GlyphField>
    </GlyphView>
  ),
}
