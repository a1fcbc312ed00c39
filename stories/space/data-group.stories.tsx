import type { Meta, StoryObj } from '@storybook/react-vite'
import { Axes, DataGroup, GlyphField, GlyphView, Legend, MappingNode } from 'glyphfield'
import { DoubleSide } from 'three'
import { loadQuakes, type Rows } from '../guides/data.js'
import { slider } from '../numerics/slider.js'

export default { title: 'Space/DataGroup', component: DataGroup } satisfies Meta<typeof DataGroup>

/**
 * A plane of 360 by 180 degrees, at a depth in kilometres. The earthquakes are from the U.S.
 * Geological Survey.
 */
export const DepthPlane: StoryObj<{ depth: number }> = {
  loaders: [loadQuakes],
  args: { depth: 100 },
  argTypes: {
    depth: {
      ...slider(0, 570, 10),
      description: 'The depth of the plane, in km.',
      table: { category: 'This example only' },
    },
  },
  render: ({ depth }, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.rows as Rows} up="z" aspect={[2, 1, 1]} glyphSize={0.05}>
        <MappingNode from="longitude" to="x" domain={[-180, 180]} />
        <MappingNode from="latitude" to="y" domain={[-90, 90]} />
        <MappingNode from="depth" to="z" reverse label="Depth (km)" />
        <MappingNode from="mag" to={['size', 'color']} label="Magnitude" />
        <DataGroup>
          <mesh position={[0, 0, depth]}>
            <planeGeometry args={[360, 180]} />
            <meshBasicMaterial color="tomato" transparent opacity={0.25} side={DoubleSide} />
          </mesh>
        </DataGroup>
        <Axes />
        <Legend />
      </GlyphField>
    </GlyphView>
  ),
}
