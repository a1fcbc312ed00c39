import { geoOutline } from './geo-outline.js'

/** Reads positions written as "longitude latitude, longitude latitude". */
export function positions(text: string): number[][] {
  return text.split(',').map((position) => position.trim().split(' ').map(Number))
}

export function line(text: string) {
  return { type: 'LineString', coordinates: positions(text) }
}

export function polygon(...rings: string[]) {
  return { type: 'Polygon', coordinates: rings.map(positions) }
}

/** The positions in each part of an outline. */
export function partsOf(geojson: unknown): number[][][] {
  const table = geoOutline(geojson)
  const parts: number[][][] = []
  for (let row = 0; row < table.length; row++) {
    const { longitude, latitude, part } = table.row(row)
    parts[part] ??= []
    parts[part].push([longitude, latitude])
  }
  return parts
}

/** The parts of an outline, each in the notation that `positions` reads. */
export function strokesOf(geojson: unknown): string[] {
  return partsOf(geojson).map((part) => part.map((position) => position.join(' ')).join(', '))
}
