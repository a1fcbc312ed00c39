import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import {
  Axes,
  BlobShape,
  exportPng,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  ShapePicture,
  Superquadric,
  TensorShape,
  Tooltip,
  WarpShape,
  type GlyphObject,
} from 'glyphfield'
import { blobFamily, superquadricFamily, turbFamily, warpFamily } from 'glyphfield/core'
import { loadCars, loadMovies, loadQuakes, square, type Rows } from './data.js'

/** Axes, a legend and a tooltip on one field, for each kind of channel and scale. */
export default { id: 'guides-together', title: 'Guides/All guides together' } satisfies Meta

/** Magnitude sets both size and colour, so the two share a guide. Hover over a glyph, or tap it. */
export const Earthquakes: StoryObj = {
  loaders: [loadQuakes],
  render: (_, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.rows as Rows} up="z">
        <MappingNode from="longitude" to="x" label="Longitude" />
        <MappingNode from="latitude" to="y" label="Latitude" />
        <MappingNode from="depth" to="z" reverse label="Depth (km)" />
        <MappingNode from="mag" to={['size', 'color']} label="Magnitude" />
        <MappingNode from="gap" to="shape" label="Azimuthal gap (°)" />
        <WarpShape from="tetrahedron" to="cube" />
        <Axes />
        <Legend />
        <Tooltip title="place" />
      </GlyphField>
    </GlyphView>
  ),
}

/** Time, log and category axes. Click an origin to hide it, or shift-click to see it alone. */
export const Categories: StoryObj = {
  loaders: [loadCars],
  render: (_, { loaded }) => (
    <GlyphView orthographic>
      <GlyphField data={loaded.rows as Rows} glyphSize={0.1}>
        <MappingNode from="Year" to="x" scale="time" />
        <MappingNode from="Horsepower" to="y" scale="log" />
        <MappingNode from="Origin" to={['z', 'color', 'shape']} />
        <MappingNode from="Miles_per_Gallon" to="size" label="Miles per gallon" />
        <MappingNode from="Acceleration" to="opacity" label="0 to 60 mph (s)" reverse />
        <Axes />
        <Legend />
        <Tooltip title="Name" />
      </GlyphField>
    </GlyphView>
  ),
}

/** A flat plot, hundreds of categories, and an account of the rows that cannot be drawn. */
export const ManyCategories: StoryObj = {
  loaders: [loadMovies],
  render: (_, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.rows as Rows} glyphSize={0.04}>
        <MappingNode from="Production Budget" to="x" scale="log" label="Budget ($)" />
        <MappingNode from="Worldwide Gross" to="y" scale="log" label="Worldwide gross ($)" />
        <MappingNode from="Distributor" to="color" />
        <MappingNode from="IMDB Rating" to="size" scale="quantile" />
        <Axes />
        <Legend />
        <Tooltip title="Title" />
      </GlyphField>
    </GlyphView>
  ),
}

const VORTEX = square(13).map(({ x, y }) => {
  const speed = 30 * Math.exp(-(x * x + y * y))
  return { x, y, wind: [-y * speed, x * speed] }
})

/** The reference arrow is as long as it would be in the middle of the field. Zoom, and it follows. */
export const ReferenceArrow: StoryObj = {
  render: () => (
    <GlyphView>
      <GlyphField data={VORTEX}>
        <MappingNode from={['x', 'y']} to="position" />
        <MappingNode from="wind" to={['direction', 'color']} label="Wind (m/s)" />
        <Axes />
        <Legend />
        <Tooltip />
      </GlyphField>
    </GlyphView>
  ),
}

const STRESS = square(7).map(({ x, y }) => ({ x, y, stress: [x, y, 0.3, 0.4 * x * y, 0, 0] }))

/** The legend says what the forms mean, and that dark is negative. */
export const Tensors: StoryObj = {
  render: () => (
    <GlyphView>
      <GlyphField data={STRESS}>
        <MappingNode from={['x', 'y']} to="position" />
        <MappingNode from="stress" to="tensor" />
        <MappingNode from="stress" to="color" measure="vonMises" scheme="plasma" levels={5} />
        <TensorShape />
        <Axes />
        <Legend />
        <Tooltip />
      </GlyphField>
    </GlyphView>
  ),
}

const SPECS = ['Cylinders', 'Displacement', 'Horsepower', 'Acceleration', 'Miles_per_Gallon']
const everyTenth = (rows: Rows) => rows.filter((_, i) => i % 10 === 0)
const loadSomeCars = async () => ({ rows: everyTenth((await loadCars()).rows) })

/** The key to the lobes turns with the view. */
export const Lobes: StoryObj = {
  loaders: [loadSomeCars],
  render: (_, { loaded }) => (
    <GlyphView>
      <GlyphField data={loaded.rows as Rows} glyphSize={0.25}>
        <MappingNode from="Year" to="x" scale="time" />
        <MappingNode from="Weight_in_lbs" to="y" label="Weight (lb)" />
        <MappingNode from={SPECS} to="shape" />
        <BlobShape />
        <Axes />
        <Legend />
        <Tooltip title="Name" />
      </GlyphField>
    </GlyphView>
  ),
}

/** A legend beside the canvas is ordinary DOM. It is still part of the exported picture. */
export const OutsideAndExported: StoryObj = {
  loaders: [loadSomeCars],
  render: function Page(_, { loaded }) {
    const [field, setField] = useState<GlyphObject<Rows[number]> | null>(null)
    const save = async () => {
      const link = document.createElement('a')
      link.href = URL.createObjectURL(await exportPng(field, { scale: 3 }))
      link.download = 'cars.png'
      link.click()
      URL.revokeObjectURL(link.href)
    }
    return (
      <div style={{ display: 'flex', flexWrap: 'wrap', minHeight: '100%' }}>
        <GlyphView style={{ flex: '1 1 340px', height: 'auto' }}>
          <GlyphField ref={setField} data={loaded.rows as Rows} glyphSize={0.18}>
            <MappingNode from="Weight_in_lbs" to="x" label="Weight (lb)" />
            <MappingNode from="Horsepower" to="y" />
            <MappingNode from="Year" to="z" scale="time" />
            <MappingNode from="Origin" to="color" />
            <MappingNode from={['Cylinders', 'Acceleration']} to="shape" />
            <Superquadric />
            <Axes />
          </GlyphField>
        </GlyphView>
        <div style={{ width: 216, padding: 16 }}>
          <Legend field={field} style={{ marginBottom: 16 }} />
          <button onClick={save}>Save as PNG</button>
        </div>
      </div>
    )
  },
}

const FAMILIES = [superquadricFamily(), warpFamily(), turbFamily(), blobFamily()]

/** The pictures of a legend, for a page of your own. They need no WebGL. */
export const Pictures: StoryObj = {
  parameters: { draws: false },
  render: () => (
    <>
      {FAMILIES.map((family) => (
        <div key={family.name} style={{ padding: 12 }}>
          <div>{family.name}</div>
          {[0, 0.25, 0.5, 0.75, 1].map((value) => (
            <ShapePicture key={value} family={family} value={value} size={64} />
          ))}
        </div>
      ))}
    </>
  ),
}
