import type { Meta, StoryObj } from '@storybook/react-vite'
import volcanoUrl from 'vega-datasets/data/volcano.json?url'
import {
  ArrowShape,
  Axes,
  GlyphField,
  GlyphSpace,
  GlyphView,
  Legend,
  MappingNode,
  Surface,
  Tooltip,
  useSampledFunction,
  type SurfaceProps,
} from 'glyphfield'
import type { Table } from 'glyphfield/core'
import {
  gridCoordinates,
  mapToScalars,
  scalarFunction,
  uniformGrid,
  type SampleRow,
} from 'glyphfield/numerics'
import { slider } from '../numerics/slider.js'

export default {
  title: 'Marks/Surface',
  component: Surface,
  args: { contours: true, wireframe: false },
  argTypes: {
    contours: { control: 'boolean' },
    opacity: slider(0, 1, 0.05),
    color: { control: 'color' },
  },
} satisfies Meta<SurfaceProps>

async function loadVolcano() {
  const response = await fetch(volcanoUrl)
  const file = (await response.json()) as { width: number; height: number; values: number[] }
  const { width, height, values } = file
  const metres = (count: number) => uniformGrid(0, 10 * (count - 1), count)
  const grid = gridCoordinates([metres(width), metres(height)])
  const heightAt = (x: number, y: number) => values[Math.round(y / 10) * width + Math.round(x / 10)]
  return { volcano: mapToScalars(grid, heightAt, { name: 'height' }).toTable() }
}

/** Maunga Whau in Auckland, on a grid of 10 metres. Ross Ihaka digitised it from a map. */
export const Terrain: StoryObj<SurfaceProps> = {
  loaders: [loadVolcano],
  render: (args, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.volcano as Table} glyphs={false} up="z" aspect={[8.6, 6, 2.5]}>
        <MappingNode<{ position: number[] }> from={(row) => row.position[0]} to="x" label="x (m)" />
        <MappingNode<{ position: number[] }> from={(row) => row.position[1]} to="y" label="y (m)" />
        <MappingNode from="height" to={['z', 'color']} label="Height (m)" />
        <Surface {...args} />
        <Axes />
        <Legend />
        <Tooltip />
      </GlyphField>
    </GlyphView>
  ),
}

const hillAndHollow = scalarFunction({
  dimension: 2,
  value: (point) => -2 * point[0] * Math.exp(-(point[0] ** 2) - point[1] ** 2),
})
const square = (nodes: number) => [uniformGrid(-2, 2, nodes), uniformGrid(-2, 2, nodes)]

/**
 * A function, sampled finely for the surface and coarsely for the arrows. Each arrow has the
 * direction and the length of the gradient, tilted to lie on the slope, and so crosses the contours
 * at a right angle.
 */
export const FunctionWithGradients: StoryObj<SurfaceProps> = {
  render: function Graph(args) {
    const fine = useSampledFunction(hillAndHollow, square(65), { graph: true })
    const coarse = useSampledFunction(hillAndHollow, square(17), { graph: true })
    return (
      <GlyphView viewFrom={[0.45, 1.1, 1]}>
        <GlyphSpace up="z" fit="contain">
          <GlyphField data={fine} glyphs={false}>
            <MappingNode from="position" to="position" />
            <MappingNode from="value" to="color" scale="diverging" reverse />
            <Surface {...args} />
          </GlyphField>
          <GlyphField data={coarse} glyphSize={0.2}>
            <MappingNode from="position" to="position" />
            <MappingNode<SampleRow>
              from={({ gradient: [dx, dy] }) => {
                const slope = Math.hypot(dx, dy)
                return [dx, dy, slope ** 2].map((part) => part / Math.hypot(1, slope))
              }}
              to="direction"
              label="gradient"
            />
            <MappingNode value="#333" to="color" />
            <ArrowShape />
          </GlyphField>
          <Axes />
          <Legend />
        </GlyphSpace>
      </GlyphView>
    )
  },
}
