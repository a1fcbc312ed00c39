import type { Meta, StoryObj } from '@storybook/react-vite'
import { Axes, Filter, GlyphField, GlyphView, MappingNode, Tooltip } from 'glyphfield'
import { loadCars, type Rows } from '../guides/data.js'

/** A `<GlyphView>` fits into a page like any other element, with no settings. */
export default { title: 'View/In a page' } satisfies Meta

const PANELS = [
  { origin: 'USA', background: '#f3f4f6', color: '#111827' },
  { origin: 'Europe', background: '#fef3c7', color: '#451a03' },
  { origin: 'Japan', background: '#1e293b', color: '#f1f5f9' },
]

/**
 * Each view takes its size from the layout, and the colour of its axes from the text round it. The
 * cars were collected by Ernesto Ramos and David Donoho.
 */
export const Dashboard: StoryObj = {
  loaders: [loadCars],
  render: (_, { loaded }) => (
    <div style={{ display: 'grid', grid: '100% / repeat(3, minmax(0, 1fr))', height: '100%' }}>
      {PANELS.map(({ origin, ...colors }) => (
        <section key={origin} style={{ display: 'grid', grid: 'auto 1fr / 100%', ...colors }}>
          <h2 style={{ margin: 12 }}>{origin}</h2>
          <GlyphView mode="2d">
            <GlyphField data={loaded.rows as Rows}>
              <MappingNode from="Horsepower" to="x" />
              <MappingNode from="Miles_per_Gallon" to="y" label="Miles per gallon" />
              <Filter from="Origin" values={[origin]} />
              <Axes />
              <Tooltip title="Name" />
            </GlyphField>
          </GlyphView>
        </section>
      ))}
    </div>
  ),
}
