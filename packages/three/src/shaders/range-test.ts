import type { RangeTest } from '#core'

/**
 * Tests a row's float64 against a range in full precision, though a shader has only 32 bits. `ends`
 * is the result of `sortableEnds`, and the row's value is made sortable in the same way.
 */
export const WITHIN_RANGE = /* glsl */ `
bool withinRange(float firstRow, uvec4 ends, int row) {
  uvec2 key = uvec2(fetchWord(firstRow, 2 * row + 1), fetchWord(firstRow, 2 * row));
  key = key.x >= 0x80000000u ? ~key : key | uvec2(0x80000000u, 0u);
  return (key.x > ends.x || (key.x == ends.x && key.y >= ends.y))
    && (key.x < ends.z || (key.x == ends.z && key.y <= ends.w));
}`

/** The high and the low word of each end of a range, changed so that they sort as numbers do. */
export function sortableEnds({ min, max }: RangeTest): number[] {
  // Both zeros lie within a range that ends at either.
  return [min || -0, max || 0].flatMap((value) => {
    const [low, high] = new Uint32Array(Float64Array.of(value).buffer)
    return (high >>> 31 ? [~high, ~low] : [high | 0x80000000, low]).map((word) => word >>> 0)
  })
}
