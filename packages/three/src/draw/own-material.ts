import { ShaderMaterial, type ShaderMaterialParameters } from 'three'
import { defineOutput } from '../shaders/shading.js'
import { withInstanceRange } from './instance-range.js'

/** A material for a mark's own shaders. Its colours skip tone mapping, so they match the legend. */
export function ownMaterial(parameters: ShaderMaterialParameters): ShaderMaterial {
  const material = new ShaderMaterial({
    // Rows are found by arithmetic on floats, which a lower precision would get wrong.
    precision: 'highp',
    clipping: true,
    toneMapped: false,
    ...parameters,
  })
  material.vertexShader = withInstanceRange(material.vertexShader)
  material.onBeforeCompile = defineOutput
  return material
}
