import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  ArrowShape,
  Axes,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  useSampledFunction,
} from 'glyphfield'
import { scalarFunction } from 'glyphfield/numerics'

/** `useSampledFunction` gives a table of the value, gradient and Hessian of a function on a grid. */
export default { title: 'Numerics/Sampling' } satisfies Meta

const saddle = scalarFunction({ dimension: 2, value: ([x, y]) => x * x - y * y })

/** Only the function's value is given. Its gradient comes from finite differences. */
export const Saddle: StoryObj = {
  render: function Gradients() {
    const samples = useSampledFunction(saddle, { counts: [14, 14], min: [-1, -1], max: [1, 1] })
    return (
      <GlyphView>
        <GlyphField data={samples} glyphSize={0.15}>
          <MappingNode from="position" to="position" />
          <MappingNode from="gradient" to="direction" />
          <MappingNode from="value" to="color" />
          <ArrowShape />
          <Axes />
          <Legend />
        </GlyphField>
      </GlyphView>
    )
  },
}
