import { join, ordered } from '../read.test-helper.js'

const header = (encoding) => `ply
format ${encoding} 1.0
comment A square and a triangle
element vertex 4
property float x
property float y
property float z
property uchar red
element face 2
property uchar flag
property list uchar int vertex_indices
end_header
`
export const TEXT_PLY = `${header('ascii')}0 0 0 9\n1 0 0 8\n1 1 0.5 7\n0 1 0 255\n1 4 0 1 2 3\n1 3 3 2 0\n`

export function binaryPly(big) {
  const vertex = (x, y, z, red) => join(ordered(Float32Array.of(x, y, z), big), Uint8Array.of(red))
  const face = (...corners) =>
    join(Uint8Array.of(1, corners.length), ordered(Int32Array.from(corners), big))
  return join(
    header(`binary_${big ? 'big' : 'little'}_endian`),
    ...[vertex(0, 0, 0, 9), vertex(1, 0, 0, 8), vertex(1, 1, 0.5, 7), vertex(0, 1, 0, 255)],
    ...[face(0, 1, 2, 3), face(3, 2, 0)],
  )
}
