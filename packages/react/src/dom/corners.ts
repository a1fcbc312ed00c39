import { Matrix3, Vector3 } from 'three'

export interface Point {
  readonly x: number
  readonly y: number
}

/**
 * Puts an empty marker in each corner of a positioned element. The browser then says where they are
 * in the window, whatever transforms, perspective and zoom lie between.
 */
export function addCorners(element: HTMLElement): HTMLElement[] {
  return ['left:0;top:0', 'left:100%;top:0', 'left:0;top:100%', 'left:100%;top:100%'].map(
    (place) => {
      const corner = element.appendChild(element.ownerDocument.createElement('span'))
      corner.style.cssText = `all:initial;position:absolute;${place}`
      return corner
    },
  )
}

/** The projective map from fractions of an element's size to the window, given its corners. */
export function toWindowMatrix(corners: readonly Element[]): Matrix3 {
  const [origin, right, down, far] = corners.map((corner) => {
    const { x, y } = corner.getBoundingClientRect()
    return new Vector3(x, y, 1)
  })
  const columns = (...vectors: Vector3[]) =>
    new Matrix3().fromArray(vectors.flatMap((vector) => vector.toArray()))
  // In homogeneous coordinates, far = right + down − origin once each has the right weight.
  const weights = far.applyMatrix3(columns(right, down, origin).invert())
  origin.multiplyScalar(-weights.z)
  right.multiplyScalar(weights.x).sub(origin)
  down.multiplyScalar(weights.y).sub(origin)
  return columns(right, down, origin)
}

export function mapPoint(matrix: Matrix3, point: Point): Point {
  const { x, y, z } = new Vector3(point.x, point.y, 1).applyMatrix3(matrix)
  return { x: x / z, y: y / z }
}

/**
 * The middle of a part of an element, as fractions of that element's size. `size` is the part's, in
 * the same units. The browser gives only the upright box round the part as it appears in the window.
 */
export function middleWithin(toWindow: Matrix3, part: Element | Range, size: Point): Point {
  const fromWindow = toWindow.clone().invert()
  const { x, y, width, height } = part.getBoundingClientRect()
  const guess = mapPoint(fromWindow, { x: x + width / 2, y: y + height / 2 })
  // Perspective moves the middle of that box. It moves that of a box at the guess by nearly as much.
  const corners = [-0.5, 0.5].flatMap((across) =>
    [-0.5, 0.5].map((down) =>
      mapPoint(toWindow, { x: guess.x + across * size.x, y: guess.y + down * size.y }),
    ),
  )
  const middleOn = (axis: 'x' | 'y') => {
    const places = corners.map((corner) => corner[axis])
    return (Math.min(...places) + Math.max(...places)) / 2
  }
  const moved = mapPoint(fromWindow, { x: middleOn('x'), y: middleOn('y') })
  return { x: 2 * guess.x - moved.x, y: 2 * guess.y - moved.y }
}
