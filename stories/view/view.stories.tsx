import { OrbitControls } from '@react-three/drei'
import { Canvas } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Axes,
  GlyphField,
  GlyphKeyboard,
  GlyphView,
  Legend,
  MappingNode,
  Stereo,
  Tooltip,
  type GlyphViewProps,
  type StereoProps,
} from 'glyphfield'
import type { Rows } from '../guides/data.js'
import { BeakMappings, loadPenguins } from '../interaction/penguins.js'
import { slider } from '../numerics/slider.js'

export default {
  title: 'View/GlyphView',
  component: GlyphView,
  loaders: [loadPenguins],
  argTypes: {
    orthographic: {
      description:
        "Whether the camera has no perspective. A view takes this and the other props of fiber's `<Canvas>`.",
      table: { defaultValue: { summary: 'false' } },
    },
    stereo: { control: 'radio', options: [false, 'parallel', 'cross-eyed', 'anaglyph'] },
  },
  render: (view, { loaded }) => (
    <GlyphView key={String(view.orthographic)} {...view}>
      <GlyphField data={loaded.rows as Rows}>
        <BeakMappings />
        <Axes />
        <Legend />
        <Tooltip />
      </GlyphField>
    </GlyphView>
  ),
} satisfies Meta<GlyphViewProps>

type Story = StoryObj<GlyphViewProps>

/**
 * Drag to turn the view, or tab to it: arrows orbit, + and − zoom, R resets, N and P step through the
 * glyphs, and Enter selects. The penguins on this page were measured by Kristen Gorman and the Palmer
 * Station LTER.
 */
export const Keyboard: Story = { args: { orthographic: false } }

/** A flat chart that fills the canvas. Drag to pan, and turn the wheel to zoom at the pointer. */
export const TwoDimensions: Story = {
  name: '2D',
  args: { mode: '2d' },
  render: (view, { loaded }) => (
    <GlyphView {...view}>
      <GlyphField data={loaded.rows as Rows} glyphSize={0.025}>
        <MappingNode from="Beak Length (mm)" to="x" />
        <MappingNode from="Flipper Length (mm)" to="y" />
        <MappingNode from="Species" to="color" />
        <Axes />
        <Legend />
        <Tooltip />
      </GlyphField>
    </GlyphView>
  ),
}

/** For a view in an article: the wheel and one finger scroll the page, and a hint says how to zoom. */
export const CooperativeGestures: Story = { args: { cooperativeGestures: true } }

/** Cross your eyes until the two pictures become one. `"parallel"` suits a stereoscope. */
export const CrossEyed: Story = { args: { stereo: 'cross-eyed' } }

/** For glasses with red over the left eye and cyan over the right. */
export const Anaglyph: Story = { args: { stereo: 'anaglyph' } }

/** `<Stereo>` and `<GlyphKeyboard>` bring the same to a canvas of your own. */
export const OwnCanvas: StoryObj<StereoProps> = {
  args: { mode: 'parallel', separation: 0.05 },
  argTypes: {
    mode: { control: 'radio', options: ['parallel', 'cross-eyed', 'anaglyph'] },
    separation: slider(0.01, 0.15),
  },
  render: (stereo, { loaded }) => (
    <Canvas frameloop="demand" camera={{ position: [3, 3, 9], fov: 30 }}>
      <color attach="background" args={['#10151c']} />
      <GlyphField data={loaded.rows as Rows}>
        <BeakMappings />
      </GlyphField>
      <gridHelper args={[2.4, 8]} position-y={-1.1} />
      <OrbitControls makeDefault />
      <Stereo {...stereo} />
      <GlyphKeyboard />
    </Canvas>
  ),
}
