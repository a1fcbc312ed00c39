import type { Meta, StoryObj } from '@storybook/react-vite'
import { Axes, GlyphField, GlyphView, Legend, useSummary } from 'glyphfield'
import { galaxySource } from './galaxy-source.js'

/** `useSummary` can draw a table that stays on a server, by asking a `SummarySource` for cells and rows. */
export default { title: 'Data/Summary source' } satisfies Meta

/**
 * The page gets only cells, or a bounded number of rows. Zoom in, and the source is asked for finer
 * cells, and at last for single stars. `sqlSource` makes such a source for a database.
 */
export const Galaxy: StoryObj = {
  render: function Stars() {
    const { data, error } = useSummary(galaxySource, { by: ['x', 'y'] })
    return (
      <>
        {error && <p role="alert">{error.message}</p>}
        <GlyphView mode="2d">
          <GlyphField data={data} aspect={[1, 1, 1]}>
            <Axes />
            <Legend />
          </GlyphField>
        </GlyphView>
      </>
    )
  },
}
