import { Canvas } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { FollowPage, GlyphField, MappingNode, Tooltip, type FollowPageProps } from 'glyphfield'
import { helix } from '../data/fields.js'

export default { title: 'View/FollowPage', component: FollowPage } satisfies Meta<FollowPageProps>

/**
 * A canvas of your own in an element that CSS scales down, as a slide deck does. The picture stays
 * in the middle of its frame, and the tooltip names the glyph that is under the pointer.
 */
export const InAScaledElement: StoryObj<FollowPageProps> = {
  name: 'In a scaled element',
  args: { pointer: true },
  render: (args) => (
    <div style={{ height: '100%', transform: 'scale(0.75)', outline: '1px solid gray' }}>
      <Canvas frameloop="demand" camera={{ position: [2, 2, 6], fov: 30 }}>
        <FollowPage {...args} />
        <GlyphField data={helix} glyphSize={0.2}>
          <MappingNode from={['x', 'y', 'z']} to="position" />
          <MappingNode from="turn" to="color" />
          <Tooltip />
        </GlyphField>
      </Canvas>
    </div>
  ),
}
