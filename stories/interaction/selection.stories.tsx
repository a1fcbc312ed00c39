import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { Axes, Brush, GlyphField, GlyphView, Legend, Tooltip } from 'glyphfield'
import type { Rows } from '../guides/data.js'
import { BeakMappings, loadPenguins } from './penguins.js'

/** A selection is an array of row indices. The glyphs of the other rows are dimmed. */
export default { title: 'Interaction/Selection' } satisfies Meta

/**
 * The selection is state of your own, and starts as the penguins of Dream Island. Click a glyph, or
 * hold Shift and draw round several. The penguins were measured by Kristen Gorman and the Palmer
 * Station LTER.
 */
export const Controlled: StoryObj = {
  loaders: [loadPenguins],
  render: function Penguins(_, { loaded }) {
    const rows = loaded.rows as Rows
    const [selected, setSelected] = useState(() =>
      rows.flatMap((row, index) => (row.Island === 'Dream' ? [index] : [])),
    )
    return (
      <GlyphView>
        <GlyphField data={rows} selected={selected} onSelect={setSelected}>
          <BeakMappings />
          <Brush shape="lasso" modifier="shift" />
          <Axes />
          <Legend />
          <Tooltip />
        </GlyphField>
      </GlyphView>
    )
  },
}
