import type { Meta, StoryObj } from '@storybook/react-vite'
import { GlyphField, GlyphView, MappingNode } from 'glyphfield'
import {
  functionGrid,
  geometricGrid,
  gridCoordinates,
  mapToScalars,
  parametricSurface,
  parametricVolume,
  uniformGrid,
} from 'glyphfield/numerics'
import { slider } from './slider.js'

/**
 * Grids, curves, surfaces and volumes from `glyphfield/numerics`. A field takes each as its
 * `data`.
 */
export default { title: 'Numerics/Grids and fields' } satisfies Meta

/** Both axes are geometric grids. Their intervals grow from the first node, or from the middle. */
export const GradedGrid: StoryObj<{ nodes: number; growth: number; centered: boolean }> = {
  args: { nodes: 17, growth: 1.25, centered: true },
  argTypes: { nodes: slider(2, 40, 1), growth: slider(0.7, 1.5) },
  render: ({ nodes, growth, centered }) => {
    const grid = geometricGrid(-1, 1, nodes, { growth, centered })
    const radius = mapToScalars(gridCoordinates([grid, grid]), Math.hypot)
    return (
      <GlyphView viewFrom={[0, 0, 1]}>
        <GlyphField data={radius} glyphSize={0.04} />
      </GlyphView>
    )
  },
}

/** A function spaces the nodes: a cosine crowds them toward both ends, as Chebyshev points. */
export const FunctionGrid: StoryObj<{ nodes: number }> = {
  args: { nodes: 21 },
  argTypes: { nodes: slider(2, 60, 1) },
  render: ({ nodes }) => (
    <GlyphView viewFrom={[0, 0, 1]}>
      <GlyphField data={functionGrid(-1, 1, nodes, Math.cos, [0, Math.PI])} glyphSize={0.1}>
        <MappingNode from="position" to="position" />
        <MappingNode from="spacing" to={['size', 'color']} />
      </GlyphField>
    </GlyphView>
  ),
}

/** A band with half twists. One makes a Möbius strip. */
export const Surface: StoryObj<{ twists: number; width: number }> = {
  args: { twists: 1, width: 0.35 },
  argTypes: { twists: slider(0, 5, 1), width: slider(0.1, 0.7) },
  render: ({ twists, width }) => {
    const axes = [uniformGrid(0, 2 * Math.PI, 121), uniformGrid(-width, width, 13)]
    const band = parametricSurface(axes, (u, v) => {
      const radius = 1 + v * Math.cos((twists * u) / 2)
      return [radius * Math.cos(u), radius * Math.sin(u), v * Math.sin((twists * u) / 2)]
    })
    return (
      <GlyphView>
        <GlyphField data={band} up="z" glyphSize={0.035}>
          <MappingNode from="position" to="position" />
          <MappingNode from="v" to="color" />
        </GlyphField>
      </GlyphView>
    )
  },
}

/** A bent pipe whose layers crowd toward the wall, as in a mesh for a boundary layer. */
export const Volume: StoryObj<{ bend: number; growth: number }> = {
  args: { bend: 200, growth: 0.7 },
  argTypes: { bend: slider(30, 330, 5), growth: slider(0.5, 1.5) },
  render: ({ bend, growth }) => {
    const axes = [
      geometricGrid(0.1, 0.45, 5, { growth }),
      uniformGrid(0, (2 * Math.PI * 23) / 24, 24),
      uniformGrid(0, (bend * Math.PI) / 180, 9),
    ]
    const pipe = parametricVolume(axes, (r, around, along) => {
      const radius = 1 + r * Math.cos(around)
      return [radius * Math.cos(along), radius * Math.sin(along), r * Math.sin(around)]
    })
    return (
      <GlyphView>
        <GlyphField data={pipe} up="z" glyphSize={0.035}>
          <MappingNode from="position" to="position" />
          <MappingNode from="u" to="color" label="Radius" />
        </GlyphField>
      </GlyphView>
    )
  },
}
