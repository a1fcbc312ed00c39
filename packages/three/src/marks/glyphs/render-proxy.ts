import { RawShaderMaterial } from 'three'
import { ArenaMesh } from '../../draw/arena-mesh.js'

/**
 * A mesh that draws nothing. It holds a place in three's render lists, and when three reaches it the
 * renderer issues its own draws, which it can choose only once it knows the camera and the viewport.
 */
export class RenderProxy extends ArenaMesh<RawShaderMaterial> {}

export function idleMaterial(transparent: boolean): RawShaderMaterial {
  const nothing = 'void main() {}'
  return new RawShaderMaterial({ vertexShader: nothing, fragmentShader: nothing, transparent })
}
