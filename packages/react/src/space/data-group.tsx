import type { ThreeElements } from '@react-three/fiber'
import { useEffect, useMemo, type ReactNode } from 'react'
import { Matrix4 } from 'three'
import { isLinear } from '#core'
import { dataMatrixOf } from '#three'
import { ScopeContext } from '../field/scope.js'
import { hasDomains, useProjection } from './use-projection.js'

/** The props of `<DataGroup>`. It also takes those of a `<group>`, which are then in data units. */
export interface DataGroupProps extends Omit<ThreeElements['group'], 'args'> {
  /** Any three.js objects, with their positions and sizes in the units of the data. */
  children?: ReactNode
}

/**
 * Draws its children in data units, such as a model of your own. It throws `nonlinear-scale` unless
 * every axis is linear.
 */
export function DataGroup({ children, ...group }: DataGroupProps) {
  const { object, layout } = useProjection('<DataGroup>')
  const matrix = useMemo(
    () =>
      hasDomains(layout) && isLinear(layout) ? dataMatrixOf(layout, new Matrix4()) : undefined,
    [layout],
  )
  // getDataMatrix throws for a scale that is not linear. It runs in an effect, since while rendering
  // the space still has its old scales.
  useEffect(() => void object.getDataMatrix(), [object, layout])

  return (
    <group matrixAutoUpdate={false} matrix={matrix ?? new Matrix4()}>
      <group {...group}>
        <ScopeContext value={null}>{matrix && children}</ScopeContext>
      </group>
    </group>
  )
}
