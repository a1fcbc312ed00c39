import { sidesOf, type Display, type Frame } from '#core'

/** The least x, y and z of some glyphs' positions, the greatest, and their greatest scale. */
export type Extent = Float64Array

export const emptyExtent = (): Extent =>
  Float64Array.of(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity, 0)

function largestScale({ size, sizeX, sizeY, sizeZ, glyphSize }: Frame): number {
  return glyphSize * size.high * Math.max(sizeX.high, sizeY.high, sizeZ.high)
}

/** The extent of a whole display, at no cost for each row. */
export function extentOf(display: Display): Extent {
  const extent = emptyExtent()
  for (const { frame } of sidesOf(display)) {
    if (frame.count === 0) continue
    ;[frame.x, frame.y, frame.z].forEach(({ low, high }, k) => {
      extent[k] = Math.min(extent[k], low)
      extent[k + 3] = Math.max(extent[k + 3], high)
    })
    extent[6] = Math.max(extent[6], largestScale(frame))
  }
  return extent
}
