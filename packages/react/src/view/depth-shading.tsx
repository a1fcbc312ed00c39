import { useThree } from '@react-three/fiber'
import { useLayoutEffect, useState } from 'react'
import { checkNumber } from '#core'
import { DepthShade, shadeScene } from '#three'
import { setShadingReach } from './shading-reach.js'

/** The props of `<DepthShading>`. */
export interface DepthShadingProps {
  /**
   * How much a place is darkened when all round it is nearer, from 0 to 1.
   * @default 0.7
   */
  occlusion?: number
  /**
   * How dark the line is where a nearer thing ends in front of a farther one, from 0 to 1.
   * @default 0.35
   */
  edges?: number
  /**
   * How far a nearer thing casts its shade, in CSS pixels, from 8 to 200.
   * @default 40
   */
  radius?: number
}

/**
 * Darkens hollows and edges of all that is opaque in its canvas, so that depth shows in a still
 * picture. Hues, the background and the guides stay as they are.
 */
export function DepthShading(props: DepthShadingProps): null {
  const { occlusion = 0.7, edges = 0.35, radius = 40 } = props
  checkNumber("DepthShading's occlusion", occlusion, 0, 1)
  checkNumber("DepthShading's edges", edges, 0, 1)
  checkNumber("DepthShading's radius", radius, 8, 200)
  const gl = useThree((state) => state.gl)
  const scene = useThree((state) => state.scene)
  const invalidate = useThree((state) => state.invalidate)
  const [shade] = useState(() => new DepthShade({ occlusion, edges, radius }))

  useLayoutEffect(() => shadeScene(gl, scene, shade), [gl, scene, shade])
  useLayoutEffect(() => {
    shade.settings = { occlusion, edges, radius }
    setShadingReach(scene, radius)
    invalidate()
    return () => {
      setShadingReach(scene, 0)
      invalidate()
    }
  }, [shade, scene, invalidate, occlusion, edges, radius])
  return null
}
