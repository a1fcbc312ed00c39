import { useContext, useLayoutEffect, useMemo, useState } from 'react'
import { Vector3, type Vector3Like } from 'three'
import {
  GlyphError,
  project,
  projectionKey,
  sameValue,
  unproject,
  type DataPoint,
  type DomainValue,
  type Layout,
} from '#core'
import type { ScaledGroup } from '#three'
import { ScalesContext } from '../field/scope.js'
/** The position scales of a space, as they were when the component rendered. */
export interface Scales {
  /**
   * Where values, as the data has them, lie in the coordinates of the space. A value that its scale
   * cannot show, such as an unknown category, gives NaN.
   */
  project(point: DataPoint, target?: Vector3): Vector3
  /** The values that lie at a place: a number, a `Date` or the nearest category for each axis. */
  unproject(place: Vector3Like): [x: DomainValue, y: DomainValue, z: DomainValue]
}

/**
 * The position scales of the enclosing `<GlyphSpace>` or `<GlyphField>`. The caller renders again,
 * with new functions, when a scale changes.
 */
export function useScales(): Scales {
  const { layout } = useProjection('useScales')
  return useMemo(
    () => ({
      project: (point, target = new Vector3()) => target.fromArray(project(layout, point)),
      unproject: (place) => unproject(layout, place),
    }),
    [layout],
  )
}

/** The enclosing space, and a layout of it that stays the same object while it projects alike. */
export function useProjection(caller: string): { object: ScaledGroup; layout: Layout } {
  const object = useContext(ScalesContext)
  if (!object) {
    const found = `${caller} is not inside a <GlyphSpace> or a <GlyphField>.`
    throw new GlyphError('no-field', `${found} Move it into one.`)
  }
  const [layout, setLayout] = useState(object.space.layout)
  // A layout effect, unlike a store's subscription, follows the first scales before a frame is drawn.
  useLayoutEffect(() => {
    const follow = () => {
      const now = object.space.layout
      if (!sameValue(projectionKey(now), projectionKey(layout))) setLayout(now)
    }
    follow()
    return object.subscribe('change', follow)
  }, [object, layout])
  return { object, layout }
}
