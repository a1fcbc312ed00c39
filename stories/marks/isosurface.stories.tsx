import type { Meta, StoryObj } from '@storybook/react-vite'
import { useMemo } from 'react'
import {
  Axes,
  GlyphField,
  GlyphView,
  Isosurface,
  Legend,
  MappingNode,
  Tooltip,
  type IsosurfaceProps,
} from 'glyphfield'
import { gridCoordinates, mapToScalars } from 'glyphfield/numerics'
import { slider } from '../numerics/slider.js'

export default {
  title: 'Marks/Isosurface',
  component: Isosurface,
  argTypes: {
    from: { control: false },
    value: slider(0.05, 0.95, 0.01),
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
  },
} satisfies Meta<IsosurfaceProps>

/**
 * The 3d(z²) orbital of hydrogen, as a share of its peak, with lengths in Bohr radii. One surface
 * lies at `value` and another at its negative. Each has the colour that the legend gives its value.
 */
export const Orbital: StoryObj<IsosurfaceProps> = {
  args: { from: 'amplitude', value: 0.3 },
  render: function Lobes(args) {
    const data = useMemo(() => {
      const grid = gridCoordinates({
        counts: [41, 41, 41],
        min: [-18, -18, -18],
        max: [18, 18, 18],
      })
      const amplitude = (x: number, y: number, z: number) =>
        ((2 * z * z - x * x - y * y) / 72) * Math.exp(2 - Math.hypot(x, y, z) / 3)
      return mapToScalars(grid, amplitude, { name: 'amplitude' })
    }, [])
    return (
      <GlyphView>
        <GlyphField data={data} glyphs={false} up="z">
          <MappingNode from="position" to="position" />
          <MappingNode from="amplitude" to="color" scale="diverging" />
          <Isosurface {...args} />
          <Isosurface from="amplitude" value={-args.value} opacity={args.opacity} />
          <Axes />
          <Legend />
          <Tooltip />
        </GlyphField>
      </GlyphView>
    )
  },
}
