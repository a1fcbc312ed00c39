import { GlyphField, GlyphView, MappingNode, WarpShape } from 'glyphfield'

/** Translucent glyphs are uploaded between two draws, which versions of three do differently. */
export function Translucent({ quakes }: { quakes: object[] }) {
  return (
    <GlyphView>
      <GlyphField data={quakes} up="z">
        <MappingNode from="longitude" to="x" />
        <MappingNode from="latitude" to="y" />
        <MappingNode from="depth" to="z" reverse label="Depth (km)" />
        <MappingNode from="mag" to={['size', 'color']} scheme="viridis" />
        <MappingNode from="gap" to="shape" />
        <MappingNode from="mag" to="opacity" range={[0.7, 1]} />
        <WarpShape from="tetrahedron" to="cube" />
      </GlyphField>
    </GlyphView>
  )
}
