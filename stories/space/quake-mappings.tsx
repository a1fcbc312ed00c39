import { MappingNode } from 'glyphfield'

export function QuakeMappings() {
  return (
    <>
      <MappingNode from="longitude" to="x" />
      <MappingNode from="latitude" to="y" />
      <MappingNode from="depth" to="z" reverse label="Depth (km)" />
      <MappingNode from="mag" to={['size', 'color']} label="Magnitude" />
    </>
  )
}
