import { isTranslucent } from '#core'
import type { Drawing } from './drawing.js'

/** What a surface's shaders are made from. */
export interface Program {
  /** The GLSL of the display's `RowShader`. */
  readonly rows: string
  /** A `#define` for each feature in use. */
  readonly defines: string
  /** Whether it may be translucent, and so is drawn from back to front. */
  readonly blended: boolean
  readonly wired: boolean
  /** Whether it gives way a little in depth, to the wires, lines and glyphs that join its own nodes. */
  readonly recedes: boolean
}

/** One hardware instance draws this many triangles. */
export const TRIANGLES_PER_BATCH = 1024

/** Widths in CSS pixels. */
export const CONTOUR_WIDTH = 1.1
export const WIRE_WIDTH = 1.25

export function programOf(drawing: Drawing, rows: string): Program {
  const { packed, mesh, nodes, normals, contours, edgeMasks } = drawing
  const { display, frames, paint } = packed
  const blended = edgeMasks !== undefined || isTranslucent(display)
  const features = {
    SURFACE_SORTED: blended,
    SURFACE_ITEMS: nodes.items,
    SURFACE_BETWEEN: mesh.between,
    SURFACE_SMOOTH: normals.length > 0,
    SURFACE_TWO_NORMALS: normals.length > 1,
    SURFACE_NEAREST: paint === 'nearest',
    SURFACE_LEVELS: paint === 'ramp' || contours,
    SURFACE_RAMP: paint === 'ramp',
    SURFACE_TWO_RAMPS: paint === 'ramp' && frames[0].ramp !== frames.at(-1)?.ramp,
    SURFACE_CONTOURS: contours,
    SURFACE_WIRES: edgeMasks,
    SURFACE_CUT: display.cut,
  }
  const used = Object.entries(features).filter(([, isUsed]) => isUsed)
  const defines = used.map(([name]) => `#define ${name}`).join('\n')
  const wired = edgeMasks !== undefined
  return { rows, defines, blended, wired, recedes: !wired && !mesh.between }
}

/** The uniforms that are the same for all draws of a frame. An array that is absent is 0. */
export function uniformsOf(drawing: Drawing, mix: number, pixelRatio: number) {
  const { packed, mesh, nodes, normals, contours, edgeMasks, box } = drawing
  const [before, after] = [packed.frames[0].ramp, packed.frames.at(-1)?.ramp]
  return {
    uMix: mix,
    uSurfaceMix: mix,
    uBoxMin: box.min,
    uBoxMax: box.max,
    uTriangles: mesh.triangles,
    uItems: nodes.items ?? 0,
    uEnds: mesh.between?.ends ?? 0,
    uShares: mesh.between?.shares ?? 0,
    uNormalsBefore: normals[0] ?? 0,
    uNormals: normals.at(-1) ?? 0,
    uStopsBefore: before?.stops ?? 0,
    uColorsBefore: before?.colors ?? 0,
    uRampSizesBefore: [before?.stops.length ?? 0, (before?.colors.length ?? 1) - 1],
    uStops: after?.stops ?? 0,
    uColors: after?.colors ?? 0,
    uRampSizes: [after?.stops.length ?? 0, (after?.colors.length ?? 1) - 1],
    uContours: contours?.levels ?? 0,
    uInks: contours?.inks ?? 0,
    uContourCount: contours?.levels.length ?? 0,
    uContourWidth: CONTOUR_WIDTH * pixelRatio,
    uEdgeMasks: edgeMasks ?? 0,
    uWireWidth: WIRE_WIDTH * pixelRatio,
  }
}
