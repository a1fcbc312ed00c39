import type { ThreeElements } from '@react-three/fiber'
import { useContext, useEffect, useMemo } from 'react'
import { BufferAttribute, BufferGeometry, MeshMatcapMaterial } from 'three'
import {
  checkLevels,
  checkNumber,
  levelOf,
  toEqualArea,
  withEqualArea,
  type EqualAreaOptions,
  type ShapeFamily,
  type ShapeGeometry,
} from '#core'
import { useContribution } from '../field/contributions.js'
import { ScopeContext } from '../field/scope.js'

/** The props of a `<mesh>`, which a shape takes when it stands outside a field. */
export type ShapeMeshProps = Omit<ThreeElements['mesh'], 'geometry' | 'args'>

/** The props of `<Shape>`. */
export interface ShapeProps extends ShapeMeshProps, EqualAreaOptions {
  /** Shapes ordered from 0 to 1. Keep it the same object between renders. */
  family: ShapeFamily
  /**
   * From 0 to 1: the shape alone, or of glyphs whose `shape` is not mapped.
   * @default the family's own `value`, or 0
   */
  value?: number
  /**
   * The mesh of the shape alone.
   * @default the family's level at `value`
   */
  geometry?: () => ShapeGeometry
}

/**
 * Any family of shapes, such as one of your own. Inside a field it is the family that the `shape`
 * channel runs through. Outside one it is an ordinary mesh, which takes a material as its child.
 */
export function Shape({ family: given, value, geometry, equalArea, ...mesh }: ShapeProps) {
  const family = withEqualArea(given, { equalArea })
  const field = useContext(ScopeContext)?.field
  useContribution(field?.contributions, { shape: { family, value } })
  if (field) return null
  checkLevels('The shape', family.levels)
  if (value !== undefined) checkNumber("The shape's value", value, 0, 1)
  const level = levelOf(value ?? family.value ?? 0, family.levels)
  const shape = geometry?.() ?? given.geometry(level, 0)
  return <LoneShape shape={shape} equalArea={equalArea} {...mesh} />
}

type LoneShapeProps = ShapeMeshProps & EqualAreaOptions & { shape: ShapeGeometry }

function LoneShape({ shape, equalArea, ...mesh }: LoneShapeProps) {
  const geometry = useMemo(
    () =>
      // Copies, since users may transform a mesh's geometry in place, and the arrays are cached.
      new BufferGeometry()
        .setAttribute(
          'position',
          new BufferAttribute(
            equalArea ? toEqualArea(shape).positions : shape.positions.slice(),
            3,
          ),
        )
        .setAttribute('normal', new BufferAttribute(shape.normals.slice(), 3))
        .setIndex(new BufferAttribute(shape.indices.slice(), 1)),
    [shape, equalArea],
  )
  // A matcap material with no picture is shaded without lights.
  const material = useMemo(() => new MeshMatcapMaterial({ color: 0x6f9ff0, toneMapped: false }), [])
  useEffect(() => () => geometry.dispose(), [geometry])
  useEffect(() => () => material.dispose(), [material])
  return <mesh material={material} {...mesh} geometry={geometry} />
}
