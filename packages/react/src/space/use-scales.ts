import { useMemo } from 'react'
import { Vector3, type Vector3Like } from 'three'
import { project, unproject, type DataPoint, type DomainValue } from '#core'
import { useProjection } from './use-projection.js'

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
