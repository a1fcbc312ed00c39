import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import {
  Axes,
  exportPng,
  exportSvg,
  GlyphField,
  GlyphView,
  Labels,
  Legend,
  MappingNode,
  type GlyphObject,
  type SvgOptions,
} from 'glyphfield'
import { BeakMappings, loadPenguins } from '../interaction/penguins.js'
import type { Rows } from './data.js'

/** `exportPng` and `exportSvg` save a field or a space as a picture, with its axes and legend. */
export default { title: 'Guides/Export' } satisfies Meta

function download(blob: Blob, name: string) {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(blob)
  link.download = name
  link.click()
  URL.revokeObjectURL(link.href)
}

/**
 * `exportSvg` saves the glyphs as paths, and all text as text. Lower `maxPaths` to 100, and the glyphs
 * become an embedded image.
 */
export const SaveAFigure: StoryObj<SvgOptions> = {
  args: { maxPaths: 50_000 },
  loaders: [loadPenguins],
  render: function Page({ maxPaths }, { loaded }) {
    const [field, setField] = useState<GlyphObject<Rows[number]> | null>(null)
    const [warning, setWarning] = useState('')
    const saveSvg = async () => {
      setWarning('')
      const svg = await exportSvg(field, {
        maxPaths,
        onWarning: ({ message }) => setWarning(message),
      })
      download(svg, 'penguins.svg')
    }
    const savePng = async () => download(await exportPng(field, { scale: 4 }), 'penguins.png')
    return (
      <div style={{ display: 'grid', gridTemplateRows: 'minmax(0, 1fr) auto', height: '100%' }}>
        <GlyphView>
          <GlyphField ref={setField} data={loaded.rows as Rows}>
            <BeakMappings />
            <MappingNode from="Body Mass (g)" to="size" />
            <Labels by="Species" />
            <Axes />
            <Legend />
          </GlyphField>
        </GlyphView>
        <div style={{ display: 'flex', alignItems: 'center', gap: 8, padding: 12 }}>
          <button onClick={saveSvg}>Save as SVG</button>
          <button onClick={savePng}>Save as PNG</button>
          <span role="status">{warning}</span>
        </div>
      </div>
    )
  },
}
