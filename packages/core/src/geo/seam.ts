// The seam is the meridian along which the globe is cut open to make a flat map. It appears twice,
// as the map's west and east edges. Usually it is the antimeridian, ±180.
import { isClosed, samePosition, type Path, type Position } from './read-paths.js'

/** The longitudes of a map's two edges, which are a full turn apart. */
export interface Seam {
  readonly west: number
  readonly east: number
}

const FULL_TURN = 360
const HALF_TURN = 180
const POLE = 90
/** Degrees of rounding error. Natural Earth has longitudes such as 180.00000000000006. */
const ROUNDING = 1e-6
/** Degrees by which a resampled or quantized file may overshoot the globe. */
const OVERSHOOT = 1

/** Tells the seam from the range of the coordinates. There is none if they cannot be degrees. */
export function findSeam(paths: readonly Path[]): Seam | undefined {
  let least = Infinity
  let greatest = -Infinity
  for (const path of paths) {
    for (const { longitude, latitude } of path) {
      if (Math.abs(latitude) > POLE + OVERSHOOT) return undefined
      if (Math.abs(longitude) > FULL_TURN + OVERSHOOT) return undefined
      least = Math.min(least, longitude)
      greatest = Math.max(greatest, longitude)
    }
  }
  const startsAtZero = least >= -OVERSHOOT && greatest > HALF_TURN + ROUNDING
  return startsAtZero ? { west: 0, east: FULL_TURN } : { west: -HALF_TURN, east: HALF_TURN }
}

/**
 * Cuts a path into strokes, none of which jumps from one side of the map to the other. Each segment
 * is taken to go the short way round the globe.
 */
export function cutAtSeam(path: Path, seam: Seam): Path[] {
  // The equator or the world's bounding box would have no width at all if it went the short way.
  if (path.every((position) => isOnSeam(position, seam))) return [path]

  const positions = moveToNearEdge(path, seam)
  const strokes: Position[][] = [[positions[0]]]
  for (let i = 1; i < positions.length; i++) {
    const [from, to] = [positions[i - 1], positions[i]]
    const stroke = strokes[strokes.length - 1]
    if (Math.abs(to.longitude - from.longitude) <= HALF_TURN + ROUNDING) {
      stroke.push(to)
      continue
    }
    const { exit, entry } = findCrossing(from, to, seam)
    if (!samePosition(exit, from)) stroke.push(exit)
    strokes.push(samePosition(entry, to) ? [to] : [entry, to])
  }
  if (strokes.length === 1) return strokes

  // A cut at a position on the seam can leave that position alone, which would pass for a point.
  // The neighbouring stroke has the same place on the globe, at the other edge.
  const lines = (isClosed(positions) ? joinLastToFirst(strokes) : strokes).filter(
    (stroke) => stroke.length > 1,
  )
  return lines.length > 0 ? lines : strokes
}

function isOnSeam({ longitude }: Position, { west, east }: Seam): boolean {
  return Math.abs(longitude - west) <= ROUNDING || Math.abs(longitude - east) <= ROUNDING
}

/**
 * Files made for a globe write −180 and 180 interchangeably. Where a path touches the seam and
 * turns back, this moves the positions on the seam to the edge on the path's own side. Otherwise
 * an island of Fiji would be left open, with one of its sides at the far edge of the map.
 */
function moveToNearEdge(path: Path, seam: Seam): Path {
  const isOffSeam = (position: Position) => !isOnSeam(position, seam)
  // In a ring, the first and the last positions that are off the seam are neighbours.
  const beforeStart = isClosed(path) ? path.findLast(isOffSeam) : undefined
  const afterEnd = isClosed(path) ? path.find(isOffSeam) : undefined
  const moved = [...path]
  for (let start = 0; start < path.length; start++) {
    if (isOffSeam(path[start])) continue
    let end = start
    while (end < path.length && !isOffSeam(path[end])) end++
    const neighbours = [path[start - 1] ?? beforeStart, path[end] ?? afterEnd]
    const nearEdge = [seam.west, seam.east].find((edge) =>
      neighbours.every((other) => !other || Math.abs(other.longitude - edge) < HALF_TURN),
    )
    for (let i = start; i < end; i++) {
      if (nearEdge === undefined || Math.abs(path[i].longitude - nearEdge) < HALF_TURN) continue
      moved[i] = { longitude: nearEdge, latitude: path[i].latitude }
    }
    start = end
  }
  return moved
}

/** Where a segment that crosses the seam leaves the map, and where it comes back on the far side. */
function findCrossing(
  from: Position,
  to: Position,
  seam: Seam,
): { exit: Position; entry: Position } {
  const isEastward = to.longitude < from.longitude
  const [exitEdge, entryEdge] = isEastward ? [seam.east, seam.west] : [seam.west, seam.east]
  const turn = exitEdge - entryEdge
  // These are the degrees of longitude that the segment covers before and after the seam.
  const before = Math.sign(turn) * (exitEdge - from.longitude)
  const after = Math.sign(turn) * (to.longitude - entryEdge)
  // An end that is already on the edge, or beyond it, is itself the place of the cut.
  if (before <= ROUNDING) {
    const longitude = Math.abs(after + before) <= ROUNDING ? to.longitude : from.longitude - turn
    return { exit: from, entry: { longitude, latitude: from.latitude } }
  }
  if (after <= ROUNDING) {
    return { exit: { longitude: to.longitude + turn, latitude: to.latitude }, entry: to }
  }
  const latitude = from.latitude + ((to.latitude - from.latitude) * before) / (before + after)
  return { exit: { longitude: exitEdge, latitude }, entry: { longitude: entryEdge, latitude } }
}

/** The last stroke of a ring ends where the first begins, so the two are one stroke. */
function joinLastToFirst(strokes: readonly Path[]): Path[] {
  const [first, ...rest] = strokes
  return [[...rest[rest.length - 1], ...first.slice(1)], ...rest.slice(0, -1)]
}
