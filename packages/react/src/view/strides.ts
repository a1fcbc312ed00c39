import type { GlyphObject, StyledSettings } from '#three'

/** Primes, so that a sample does not fall in step with the rows of a grid. */
const STRIDES = [1, 2, 3, 5, 7, 11, 17, 29, 47, 79, 127]

/** What a frame should take while the user moves the camera. */
export const TARGET_FRAME_MS = 40

/** The smallest stride that is at least `least`, or else the largest there is. */
export const strideFrom = (least: number) =>
  STRIDES.find((stride) => stride >= least) ?? STRIDES[STRIDES.length - 1]

export const strideUpTo = (most: number) => STRIDES.findLast((stride) => stride <= most) ?? 1

/** Such a field is not sampled while the camera moves. */
export const isFullDetail = ({ state }: GlyphObject) =>
  (state.settings as StyledSettings).style.detail === 'full'
