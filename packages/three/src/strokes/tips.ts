import type { Strokes } from './strokes.js'

/**
 * A tip is two short strokes from a point, one on each side of the line. This is how far each reaches
 * back along the line, and out from it, in CSS pixels.
 */
export function tipReach({ tips, width }: Strokes): [back: number, out: number] {
  if (tips === 'arrows') return [3 + 2 * width, 1.5 + width]
  return [0, tips ? 2 + width : 0]
}
