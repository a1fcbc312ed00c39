import type { ThreeElements } from '@react-three/fiber'
import { useImperativeHandle, useInsertionEffect, useLayoutEffect, useState, type Ref } from 'react'
import { withOwnArrays } from '#core'
import { settingsOf, SpaceObject, type SpaceObjectOptions } from '#three'
import { createScope, ScalesContext, ScopeContext } from '../field/scope.js'
import { SpaceRegistry } from '../field/space-registry.js'
import { useCanvasBinding } from '../field/use-canvas-binding.js'
import { useSpaceInView } from '../field/use-space-in-view.js'

/** The props of `<GlyphSpace>`. It also takes those of a `<group>`. */
export interface GlyphSpaceProps
  extends SpaceObjectOptions, Omit<ThreeElements['group'], 'ref' | 'up' | 'args'> {
  /** Gets the space's three.js object, for `project`, `exportPng` or a guide outside the canvas. */
  ref?: Ref<SpaceObject>
}

/**
 * Puts the fields inside it on the same axes and one clock. The domains of x, y and z span them
 * all, and guides that are its children serve them all.
 */
export function GlyphSpace(props: GlyphSpaceProps) {
  const { fit, up, aspect, time, transition, ref, children, ...group } = props
  const [{ object, scope }] = useState(createSpace)
  const { space } = scope

  useCanvasBinding(space)
  useInsertionEffect(() => space.awaitProps(space))
  // The layout effects of the fields have run by now, so this sees all changes of the commit.
  useLayoutEffect(() => {
    space.flush(withOwnArrays({ fit, up, aspect, time, transition }))
  })
  useSpaceInView(space)
  useImperativeHandle(ref, () => object, [object])

  return (
    <primitive object={object} {...group}>
      <ScalesContext value={object}>
        <ScopeContext value={scope}>{children}</ScopeContext>
      </ScalesContext>
    </primitive>
  )
}

function createSpace() {
  const object = SpaceObject.withoutAdoption()
  const space = new SpaceRegistry(object, (fields, options) => {
    const settings = [...fields].map(([field, own]) => [field, own && settingsOf(own)] as const)
    object.change(new Map(settings), options)
  })
  return { object, scope: createScope(space) }
}
