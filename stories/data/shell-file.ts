/** A snail's shell as the text of a PLY file: a tube that widens as it winds down a cone. */
function shellPly(rings: number, sides: number): string {
  const vertices: string[] = []
  const faces: string[] = []
  for (let ring = 0; ring < rings; ring++) {
    const turn = (8 * Math.PI * ring) / (rings - 1)
    const size = 10 * Math.exp(0.1 * (turn - 8 * Math.PI))
    for (let side = 0; side < sides; side++) {
      const angle = (2 * Math.PI * side) / sides
      const radius = size * (1 + 0.9 * Math.cos(angle))
      const height = 40 - size * (3 - 0.9 * Math.sin(angle))
      const thickness = 0.1 * size * (1 + 0.2 * Math.sin(6 * turn))
      vertices.push([radius * Math.sin(turn), height, radius * Math.cos(turn), thickness].join(' '))
      const [here, next] = [side, (side + 1) % sides].map((index) => ring * sides + index)
      if (ring > 0) faces.push(`4 ${here} ${next} ${next - sides} ${here - sides}`)
    }
  }
  return [
    'ply',
    'format ascii 1.0',
    `element vertex ${vertices.length}`,
    ...['x', 'y', 'z', 'thickness'].map((name) => `property float ${name}`),
    `element face ${faces.length}`,
    'property list uchar int vertex_indices',
    'end_header',
    ...vertices,
    ...faces,
    '',
  ].join('\n')
}

export const shellFile = new File([shellPly(180, 24)], 'shell.ply')
