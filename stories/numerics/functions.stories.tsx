import type { Meta, StoryObj } from '@storybook/react-vite'
import { useMemo } from 'react'
import {
  ArrowShape,
  GlyphField,
  GlyphView,
  MappingNode,
  TensorShape,
  useSampledFunction,
} from 'glyphfield'
import { affineFunction, gaussian, multiquadric, pNorm, uniformGrid } from 'glyphfield/numerics'
import { slider } from './slider.js'

const REFERENCES = {
  gaussian: gaussian({ dimension: 2, sigma: 0.35 }),
  multiquadric: multiquadric({ dimension: 2, c: 0.3 }),
  pNorm: pNorm({ dimension: 2, p: 4 }),
}

interface Transformation {
  stretch: number
  shear: number
  shift: number
}

/**
 * Functions of several variables from `glyphfield/numerics`, sampled into tables that a field
 * draws.
 */
export default {
  title: 'Numerics/Scalar functions',
  args: { stretch: 1.2, shear: 0.6, shift: 0 },
  argTypes: { stretch: slider(0.3, 2), shear: slider(-1.5, 1.5), shift: slider(-1, 1) },
} satisfies Meta<Transformation>

/** The graph of f(x) = reference(A⁻¹(x − b)), sampled again as A and b change. */
export const AffineTransformation: StoryObj<
  Transformation & { reference: keyof typeof REFERENCES }
> = {
  args: { reference: 'gaussian' },
  argTypes: { reference: { control: 'inline-radio', options: Object.keys(REFERENCES) } },
  render: function Graph({ reference, stretch, shear, shift }) {
    const fn = useMemo(
      () =>
        affineFunction(REFERENCES[reference], {
          matrix: [stretch, shear, 0, 1],
          offset: [shift, 0],
        }),
      [reference, stretch, shear, shift],
    )
    const axis = uniformGrid(-1, 1, 51)
    const samples = useSampledFunction(fn, [axis, axis], { graph: true })
    return (
      <GlyphView>
        <GlyphField data={samples} up="z" glyphSize={0.035} />
      </GlyphView>
    )
  },
}

/** A rounded cone in three variables, sampled over a cube or a slice through it. */
function useCone({ stretch, shear, shift }: Transformation, counts: number[]) {
  const fn = useMemo(() => {
    const matrix = [stretch, shear, 0, 0, 1, 0, 0, 0, 1]
    return affineFunction(multiquadric({ c: 1 }), { matrix, offset: [shift, 0, 0] })
  }, [stretch, shear, shift])
  return useSampledFunction(fn, { counts, min: [-1, -1, -1], max: [1, 1, 1] })
}

/** Arrows point uphill, and are longer where the function is steeper. */
export const Gradients: StoryObj<Transformation> = {
  render: function Arrows(transformation) {
    return (
      <GlyphView>
        <GlyphField data={useCone(transformation, [6, 6, 6])} glyphSize={0.35}>
          <MappingNode from="position" to="position" />
          <MappingNode from="gradient" to={['direction', 'size']} />
          <MappingNode from="value" to="color" />
          <ArrowShape />
        </GlyphField>
      </GlyphView>
    )
  },
}

/** Each glyph is longest where the function bends most: across the rays from its lowest point. */
export const Hessians: StoryObj<Transformation> = {
  render: function Tensors(transformation) {
    return (
      <GlyphView viewFrom={[0.2, 0.3, 1]}>
        <GlyphField data={useCone(transformation, [9, 9, 1])} glyphSize={0.26}>
          <MappingNode from="position" to="position" />
          <MappingNode from="hessian" to="tensor" />
          <MappingNode from="value" to="color" />
          <TensorShape />
        </GlyphField>
      </GlyphView>
    )
  },
}
