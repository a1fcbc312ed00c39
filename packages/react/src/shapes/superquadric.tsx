import { superquadricFamily, superquadricGeometry, type EqualAreaOptions } from '#core'
import { Shape, type ShapeMeshProps } from './shape.js'

/** The props of `<Superquadric>`. Those of a mesh apply outside a field. */
export interface SuperquadricProps extends EqualAreaOptions, ShapeMeshProps {
  /**
   * How many steps a field draws for one variable, from 1 to 256.
   * @default 22
   */
  levels?: number
  /**
   * From 0 to 1: the shape alone, or of glyphs whose `shape` is not mapped. Outside a field, two
   * numbers set the profile and the section apart.
   * @default 13/21, the sphere
   */
  value?: number | readonly [profile: number, section: number]
}

/** Shapes from a pinched star through diamond and sphere to a cube, for one variable or two. */
export function Superquadric({ levels, value, ...props }: SuperquadricProps) {
  return (
    <Shape
      {...props}
      family={superquadricFamily({ levels })}
      value={typeof value === 'object' ? undefined : value}
      geometry={() => superquadricGeometry({ value })}
    />
  )
}
