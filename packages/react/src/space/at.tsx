import type { ThreeElements } from '@react-three/fiber'
import { useEffect } from 'react'
import { describe, project, type DomainValue } from '#core'
import { ScopeContext } from '../field/scope.js'
import { useLatest } from '../field/use-latest.js'
import { useProjection } from './use-scales.js'
/** The props of `<At>`. It also takes those of a `<group>`, but for `position`. */
export interface AtProps extends Omit<ThreeElements['group'], 'position' | 'args'> {
  /**
   * A value of the variable on x: a number, a date or a category.
   * @default the middle of the axis
   */
  x?: DomainValue
  /**
   * A value of the variable on y.
   * @default the middle of the axis
   */
  y?: DomainValue
  /**
   * A value of the variable on z.
   * @default the middle of the axis
   */
  z?: DomainValue
}

/** Puts its children at a position in the data, on any scale. They keep their size in scene units. */
export function At({ x, y, z, visible = true, children, ...group }: AtProps) {
  const { object, layout } = useProjection('<At>')
  const position = project(layout, [x, y, z])
  const placed = position.every(Number.isFinite)

  const where = describe([x, y, z])
  // While rendering, the space still has its old scales, so only an effect can tell a mistake.
  const warn = useLatest(() => {
    const now = object.space.layout
    if (!now.hasRows || project(now, [x, y, z]).every(Number.isFinite)) return
    console.warn(`glyphfield: <At> is hidden, since the axes have no place for ${where}.`)
  })
  useEffect(warn, [warn, where, placed, layout.hasRows])

  return (
    <group {...group} position={placed ? position : 0} visible={placed && visible}>
      <ScopeContext value={null}>{children}</ScopeContext>
    </group>
  )
}
