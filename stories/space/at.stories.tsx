import { Html, Line } from '@react-three/drei'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { At, Axes, GlyphField, GlyphView, MappingNode, useScales } from 'glyphfield'
import { loadCars, type Rows } from '../guides/data.js'
import { slider } from '../numerics/slider.js'

const meta = { title: 'Space/At', component: At, loaders: [loadCars] } satisfies Meta<typeof At>
export default meta

/**
 * A ring and a note, on a linear, a log and a category axis. The cars were collected by Ernesto Ramos
 * and David Donoho.
 */
export const Note: StoryObj<typeof meta> = {
  args: { x: 3086, y: 225, z: 'USA' },
  argTypes: {
    x: slider(1600, 5100, 1),
    y: slider(46, 230, 1),
    z: { control: 'inline-radio', options: ['Europe', 'Japan', 'USA'] },
  },
  render: (args, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.rows as Rows} glyphSize={0.06}>
        <MappingNode from="Weight_in_lbs" to="x" label="Weight (lb)" />
        <MappingNode from="Horsepower" to="y" scale="log" />
        <MappingNode from="Origin" to={['z', 'color']} />
        <At {...args}>
          <mesh>
            <torusGeometry args={[0.08, 0.008]} />
            <meshBasicMaterial color="crimson" />
          </mesh>
          <Html center position={[0, 0.16, 0]} style={{ whiteSpace: 'nowrap' }}>
            Most power for its weight
          </Html>
        </At>
        <Axes />
      </GlyphField>
    </GlyphView>
  ),
}

/** The cars above this curve have more than one horsepower for every 25 lb. */
function PowerCurve() {
  const { project } = useScales()
  const weights = Array.from({ length: 36 }, (_, i) => 1620 + 100 * i)
  return <Line points={weights.map((weight) => project([weight, weight / 25]))} color="crimson" />
}

/** For many points, `useScales` gives the function that `<At>` uses. */
export const UseScales: StoryObj = {
  name: 'useScales',
  render: (_, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.rows as Rows} glyphSize={0.03}>
        <MappingNode from="Weight_in_lbs" to="x" label="Weight (lb)" />
        <MappingNode from="Horsepower" to="y" scale="log" />
        <PowerCurve />
        <Axes />
      </GlyphField>
    </GlyphView>
  ),
}
