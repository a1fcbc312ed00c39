import type { ThreeEvent } from '@react-three/fiber'
import type { Intersection } from 'three'
import { GlyphObject } from '#three'

/**
 * Whether an event comes from fiber itself. Those of @react-three/xr go only to the nearest object,
 * list no intersections, and tell no object that it was missed.
 */
export const isFromFiber = (event: ThreeEvent<MouseEvent>) => event.intersections.length > 0

/** Whether an event comes from a controller or a hand, which has no place in the window. */
export const isFromController = (event: ThreeEvent<MouseEvent>) => !('clientX' in event.nativeEvent)

/** The nearest row of any field that an event's ray meets. */
export function nearestRow(event: ThreeEvent<MouseEvent>): Intersection | undefined {
  const hits = isFromFiber(event) ? event.intersections : [event]
  return hits.find(({ object }) => object instanceof GlyphObject)
}

/** The row of the field that handles an event, unless another field's is in front of it. */
export function rowAt(event: ThreeEvent<MouseEvent>): number | undefined {
  const nearest = nearestRow(event)
  return nearest?.object === event.eventObject ? nearest.instanceId : undefined
}
