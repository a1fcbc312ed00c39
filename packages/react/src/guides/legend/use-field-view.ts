import { addAfterEffect } from '@react-three/fiber'
import { useEffect, useState } from 'react'
import { Matrix4, Vector3, type Camera } from 'three'
import { sameValue, upright, type Basis } from '#core'
import type { GlyphObject } from '#three'
import { viewSizeOf } from '../../dom/view-area.js'
import { scopeOf } from '../../field/scope.js'
import { useLatest } from '../../hooks/use-latest.js'

/** How a camera sees the middle of a field. */
export interface FieldView {
  readonly basis: Basis
  /** The CSS pixels that one of the field's units covers. */
  readonly pixels: number
}

function viewOf(field: GlyphObject, camera: Camera, height: number): FieldView {
  const { origin, zUp } = field.state.model.layout
  const toCamera = new Matrix4().multiplyMatrices(camera.matrixWorldInverse, field.matrixWorld)
  const toField = toCamera.clone().invert()
  const [right, up, back] = [0, 1, 2].map((k) => new Vector3().setFromMatrixColumn(toField, k))
  const depth = -new Vector3(...upright(origin, zUp)).applyMatrix4(toCamera).z
  const p = camera.projectionMatrix.elements
  const pixels = (p[5] * height) / 2 / (p[11] === 0 ? 1 : depth) / up.length()
  const unit = (vector: Vector3) => vector.normalize().toArray()
  return { pixels, basis: [unit(right), unit(up), unit(back)] }
}

/** Derives a value from the camera's view of a field after each frame, and renders when it changes. */
export function useFieldView<Value>(field: GlyphObject, read: (view: FieldView) => Value) {
  const [value, setValue] = useState<Value>()
  const refresh = useLatest(() => {
    const root = scopeOf(field)?.space.root?.()
    const now = root && read(viewOf(field, root.camera, viewSizeOf(root).height))
    if (!sameValue(value, now)) setValue(now)
  })
  useEffect(() => {
    refresh()
    return addAfterEffect(refresh)
  }, [refresh])
  return value
}
