import type { ThreeElements } from '@react-three/fiber'
import { useEffect, useMemo } from 'react'
import { Matrix4 } from 'three'
import { isLinear } from '#core'
import { dataMatrixOf } from '#three'
import { ScopeContext } from '../field/scope.js'
import { useProjection } from './use-scales.js'

/** The props of `<DataGroup>`. It also takes those of a `<group>`, which are then in data units. */
export type DataGroupProps = Omit<ThreeElements['group'], 'args'>

/**
 * Draws its children in data units, such as a model of your own. It throws `nonlinear-scale` unless
 * every axis is linear.
 */
export function DataGroup({ children, ...group }: DataGroupProps) {
  const { object, layout } = useProjection('<DataGroup>')
  // While rendering, the space still has its old scales, so only an effect can refuse them.
  const matrix = useMemo(
    () => (isLinear(layout) ? dataMatrixOf(layout, new Matrix4()) : undefined),
    [layout],
  )
  useEffect(() => void object.getDataMatrix(), [object, layout])

  return (
    <group matrixAutoUpdate={false} matrix={matrix ?? new Matrix4()} visible={matrix !== undefined}>
      <group {...group}>
        <ScopeContext value={null}>{children}</ScopeContext>
      </group>
    </group>
  )
}
