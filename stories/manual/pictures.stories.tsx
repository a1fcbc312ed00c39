import type { Meta, StoryObj } from '@storybook/react-vite'
import flightsUrl from 'vega-datasets/data/flights-200k.arrow?url'
import { Axes, GlyphField, GlyphView, Legend, MappingNode, useData, useSummary } from 'glyphfield'

/** Stories that exist to be rendered as pictures for the manual. */
export default { title: 'Pictures in the manual' } satisfies Meta

/** 200,000 flights, from the US Bureau of Transportation Statistics, without the longest delays. */
export const Summary: StoryObj = {
  render: function Flights() {
    const flights = useData(flightsUrl)
    const { data } = useSummary(flights.data, {
      by: ['time', 'delay', 'distance'],
      bounds: { y: [-30, 180], z: [0, 2800] },
      bins: 12,
    })
    return (
      <GlyphView>
        <GlyphField data={data}>
          <Axes />
          <Legend />
        </GlyphField>
      </GlyphView>
    )
  },
}

/** Points on a gyroid, a surface that divides space into two mazes. */
const gyroid = Array.from({ length: 30 ** 3 }, (_, i) => ({
  x: (i % 30) / 3,
  y: (Math.floor(i / 30) % 30) / 3,
  z: Math.floor(i / 900) / 3,
})).filter(({ x, y, z }) => {
  const level = Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x)
  return Math.abs(level) < 0.25
})

/** The same field without depth shading, on the left, and with it. */
export const DepthShading: StoryObj = {
  render: () => (
    <div style={{ display: 'grid', grid: '100% / 50% 50%', height: '100%' }}>
      {[false, true].map((shaded) => (
        <GlyphView key={String(shaded)} depthShading={shaded}>
          <GlyphField data={gyroid} glyphSize={0.12}>
            <MappingNode from={['x', 'y', 'z']} to="position" />
            <MappingNode value="orange" to="color" />
          </GlyphField>
        </GlyphView>
      ))}
    </div>
  ),
}
