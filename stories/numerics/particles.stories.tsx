import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactNode } from 'react'
import { GlyphField, GlyphView, MappingNode, useParticles } from 'glyphfield'
import { parametricCurve, uniformGrid, type ParticleState } from 'glyphfield/numerics'
import { slider } from './slider.js'

/**
 * `useParticles` lets charges repel each other until they lie evenly, and gives each step for a
 * field to draw.
 */
export default { title: 'Numerics/Charged particles' } satisfies Meta

function WithReadout({ particles, children }: { particles: ParticleState; children: ReactNode }) {
  return (
    <div style={{ display: 'grid', gridTemplateRows: 'auto minmax(0, 1fr)', height: '100%' }}>
      <p style={{ margin: '8px 16px' }}>
        <progress aria-label="Progress" value={particles.progress} /> Energy{' '}
        {particles.energy.toFixed(6)}, {particles.status} after {particles.iterations} steps
      </p>
      {children}
    </div>
  )
}

const CIRCLE = parametricCurve(uniformGrid(0, 2 * Math.PI, 241), [Math.cos, Math.sin])

function Rim() {
  return (
    <GlyphField data={CIRCLE} fit="none" glyphSize={0.01}>
      <MappingNode from="position" to="position" />
      <MappingNode value="gray" to="color" />
    </GlyphField>
  )
}

/** One descent on the sphere, slowed down to be watched. */
export const Relaxing: StoryObj<{ count: number; seed: number; stepsPerSecond: number }> = {
  args: { count: 100, seed: 1, stepsPerSecond: 20 },
  argTypes: { count: slider(2, 400, 1), seed: slider(1, 20, 1), stepsPerSecond: slider(1, 200, 1) },
  render: function Sphere({ count, seed, stepsPerSecond }) {
    const particles = useParticles(
      { count, seed, dimension: 3, confine: 'sphere', descents: 1 },
      { stepsPerSecond },
    )
    return (
      <WithReadout particles={particles}>
        <GlyphView>
          <GlyphField data={particles} fit="none" glyphSize={0.12} />
          <mesh>
            <sphereGeometry args={[0.98, 48, 24]} />
            <meshBasicMaterial color="silver" transparent opacity={0.85} />
          </mesh>
        </GlyphView>
      </WithReadout>
    )
  },
}

/** Up to 11 charges lie on the rim of a disc. The 12th goes to the centre, and more form rings. */
export const Disc: StoryObj<{ count: number }> = {
  args: { count: 12 },
  argTypes: { count: slider(1, 100, 1) },
  render: function Charges({ count }) {
    const particles = useParticles({ count })
    return (
      <WithReadout particles={particles}>
        <GlyphView viewFrom={[0, 0, 1]}>
          <GlyphField data={particles} fit="none" glyphSize={0.1} />
          <Rim />
        </GlyphView>
      </WithReadout>
    )
  },
}

const MEASURED = [
  [-0.7, 0.3],
  [-0.5, 0.65],
  [-0.4, 0.2],
  [-0.15, 0.45],
  [-0.6, -0.15],
  [-0.1, 0],
  [0.1, 0.85],
  [-0.95, 0],
  [0.6, -0.6],
]

/** Where to measure next: existing samples (grey) are fixed, and push new ones (orange) into the gaps. */
export const NewSamplePoints: StoryObj<{ count: number; power: number }> = {
  args: { count: 12, power: 6 },
  argTypes: { count: slider(1, 40, 1), power: slider(1, 10, 1) },
  render: function Samples({ count, power }) {
    const particles = useParticles({
      count,
      fixed: MEASURED,
      descents: 40,
      // A steep potential fills the gaps, where 1/r would drive nearly all points to the rim.
      potential: { value: (r) => r ** -power, derivative: (r) => -power * r ** (-power - 1) },
    })
    return (
      <WithReadout particles={particles}>
        <GlyphView viewFrom={[0, 0, 1]}>
          <GlyphField data={particles} fit="none" glyphSize={0.1}>
            <MappingNode from="position" to="position" />
            <MappingNode
              from="fixed"
              to="color"
              domain={[false, true]}
              range={['darkorange', 'gray']}
            />
          </GlyphField>
          <Rim />
        </GlyphView>
      </WithReadout>
    )
  },
}
