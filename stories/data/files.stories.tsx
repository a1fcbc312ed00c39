import type { Meta, StoryObj } from '@storybook/react-vite'
import weatherUrl from 'vega-datasets/data/seattle-weather.csv?url'
import {
  Axes,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  Surface,
  Tooltip,
  useData,
} from 'glyphfield'
import { shellFile } from './shell-file.js'

/** `useData` reads a URL, a `File` or a `Blob`, and detects the format from the content. */
export default { title: 'Data/Files' } satisfies Meta

/** Four years of Seattle's weather, from NOAA. The reader detects the dates, numbers and categories. */
export const Csv: StoryObj = {
  name: 'CSV',
  render: function Weather() {
    const { data, error } = useData(weatherUrl)
    if (error) return <p role="alert">{error.message}</p>
    return (
      <GlyphView viewFrom={[0.35, 0.35, 1]}>
        <GlyphField data={data} aspect={[2, 1, 1]} glyphSize={0.03}>
          <MappingNode from="date" to="x" />
          <MappingNode from="temp_max" to="y" label="Highest temperature (°C)" />
          <MappingNode from="wind" to="z" label="Wind (m/s)" />
          <MappingNode from="weather" to="color" />
          <Axes />
          <Legend />
          <Tooltip />
        </GlyphField>
      </GlyphView>
    )
  },
}

/** A PLY file gives a row for each vertex, and keeps its faces for `<Surface>`. The shell is made up. */
export const Ply: StoryObj = {
  name: 'PLY',
  render: function Shell() {
    const { data, error } = useData(shellFile)
    if (error) return <p role="alert">{error.message}</p>
    return (
      <GlyphView>
        <GlyphField data={data} glyphs={false}>
          <MappingNode from="position" to="position" />
          <MappingNode from="thickness" to="color" />
          <Surface />
          <Axes />
          <Legend />
        </GlyphField>
      </GlyphView>
    )
  },
}
