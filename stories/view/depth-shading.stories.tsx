import type { Meta, StoryObj } from '@storybook/react-vite'
import { DepthShading, GlyphField, GlyphView, MappingNode } from 'glyphfield'
import { range } from '../shapes/series.js'

const meta = {
  title: 'View/DepthShading',
  component: DepthShading,
} satisfies Meta<typeof DepthShading>
export default meta

/** Points on a tube that is tied in a trefoil knot. */
const knot = Array.from({ length: 6000 }, (_, i) => {
  const along = (2 * Math.PI * i) / 6000
  const [round, up] = [2.4 * i, 0.77 * i]
  return {
    x: Math.sin(along) + 2 * Math.sin(2 * along) + 0.5 * Math.cos(round) * Math.cos(up),
    y: Math.cos(along) - 2 * Math.cos(2 * along) + 0.5 * Math.sin(round) * Math.cos(up),
    z: -Math.sin(3 * along) + 0.5 * Math.sin(up),
  }
})

/** Set `occlusion` and `edges` to 0 to see it without. `<GlyphView depthShading>` does the same. */
export const Basic: StoryObj<typeof meta> = {
  args: { occlusion: 0.7, edges: 0.35, radius: 40 },
  argTypes: { occlusion: range(0, 1, 0.05), edges: range(0, 1, 0.05), radius: range(8, 200, 4) },
  render: (args) => (
    <GlyphView>
      <GlyphField data={knot} glyphSize={0.035}>
        <MappingNode from={['x', 'y', 'z']} to="position" />
        <MappingNode to="color" value="orange" />
      </GlyphField>
      <DepthShading {...args} />
    </GlyphView>
  ),
}
