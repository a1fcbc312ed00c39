import { turbFamily, turbGeometry, type TurbOptions, type EqualAreaOptions } from '#core'
import { Shape, type ShapeMeshProps } from './shape.js'

/** The props of `<TurbCube>`. Those of a mesh apply outside a field. */
export interface TurbCubeProps extends TurbOptions, EqualAreaOptions, ShapeMeshProps {
  /**
   * How many steps a field draws, from 1 to 256.
   * @default 10
   */
  levels?: number
  /**
   * From 0 to 1: the roughness alone, or of glyphs whose `shape` is not mapped.
   * @default 0
   */
  value?: number
}

/** A cube or a tetrahedron that runs from smooth to rough, by fractional Brownian motion. */
export function TurbCube(props: TurbCubeProps) {
  const { base, frequency, amplitude, hMin, hMax, exponent, seed, levels, ...rest } = props
  const noise = { base, frequency, amplitude, hMin, hMax, exponent, seed }
  return (
    <Shape
      {...rest}
      family={turbFamily({ ...noise, levels })}
      geometry={() => turbGeometry({ ...noise, value: rest.value })}
    />
  )
}
