import { latin1 } from '../text/decode.js'

/** Where the header states the format of the points. */
export const POINT_FORMAT_OFFSET = 104
/** LAZ sets one of these bits in the format's number. */
export const COMPRESSED_BITS = 0xc0

export const isLaz = (head: Uint8Array) =>
  latin1(head.subarray(0, 4)) === 'LASF' && (head[POINT_FORMAT_OFFSET] & COMPRESSED_BITS) !== 0
