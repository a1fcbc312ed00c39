import { LineMaterial } from 'three/addons/lines/LineMaterial.js'
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js'
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js'
import { LINE_WIDTH, type LineScene } from '../line-scene.js'
import type { Surface } from '../surface.js'
import { COLORS, rampScale } from './colors.js'
import type { Drawing } from './contender.js'
import { painterOf, rendererOf } from './three-parts.js'

/** All lines as one opaque object, in one draw call, with a colour at each end of each segment. */
export function createLines(surface: Surface, { segments, columns }: LineScene): Drawing {
  const { x, y, z, heat, line } = columns
  // `LineMaterial` takes linear colours, and converts them to sRGB as it draws.
  const ramp = COLORS.map((color) => color.clone().convertSRGBToLinear())
  const { scale, offset } = rampScale(heat)
  const positions = new Float32Array(6 * segments)
  const colors = new Float32Array(6 * segments)
  let written = 0
  for (let end = 1; end < line.length; end++) {
    if (line[end] !== line[end - 1]) continue
    for (const row of [end - 1, end]) {
      positions.set([x[row], y[row], z[row]], written)
      ramp[(heat[row] * scale + offset) | 0].toArray(colors, written)
      written += 3
    }
  }
  const geometry = new LineSegmentsGeometry().setPositions(positions).setColors(colors)
  const material = new LineMaterial({ linewidth: LINE_WIDTH, vertexColors: true })
  return { draw: painterOf(rendererOf(surface), [new LineSegments2(geometry, material)]) }
}
