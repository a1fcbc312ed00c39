import type { ThreeElements } from '@react-three/fiber'
import { useEffect, useState } from 'react'
import { describe, project, type DataPoint, type DomainValue, type Layout } from '#core'
import { ScopeContext } from '../field/scope.js'
import { useLatest } from '../hooks/use-latest.js'
import { hasDomains, useProjection } from './use-projection.js'

/** The props of `<At>`. It also takes those of a `<group>`, except `position`. */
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
  const position = positionOf(layout, [x, y, z])
  const placed = position !== undefined

  // Children with no place are unmounted, since rays and drei's <Html> ignore `visible`. An effect
  // decides, because while rendering the space still has its old scales.
  const [showsChildren, setShowsChildren] = useState(false)
  const pointText = describe([x, y, z])
  const checkPlace = useLatest(() => {
    const current = object.space.layout
    const found = positionOf(current, [x, y, z]) !== undefined
    // Fiber's first commit runs inside one of react-dom's, where <Html> breaks under StrictMode.
    queueMicrotask(() => setShowsChildren(found))
    if (found || !hasDomains(current)) return
    console.warn(`glyphfield: <At> is hidden, since the axes have no place for ${pointText}.`)
  })
  const ready = hasDomains(layout)
  useEffect(checkPlace, [checkPlace, pointText, placed, ready])

  return (
    <group {...group} position={position ?? 0} visible={placed && visible}>
      <ScopeContext value={null}>{showsChildren && children}</ScopeContext>
    </group>
  )
}

function positionOf(layout: Layout, point: DataPoint) {
  const position = project(layout, point)
  return hasDomains(layout) && position.every(Number.isFinite) ? position : undefined
}
