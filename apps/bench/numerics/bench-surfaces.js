// Times isosurface and triangulate, in CPU time. Usage: npm run bench:surfaces
import { median } from 'd3-array'
import { load } from '../library.js'
import { cpuTimed } from './cpu-timed.js'

const { gridCoordinates, isosurface, mapToScalars, triangulate } = await load('glyphfield/numerics')

const ROUNDS = 5

function report(name, work) {
  const times = Array.from({ length: ROUNDS }, () => cpuTimed(work).milliseconds)
  console.log(`${name}: ${median(times).toFixed(0)} ms`)
}

const gyroid = (x, y, z) =>
  Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x)

for (const nodes of [64, 128, 256]) {
  const grid = gridCoordinates({ counts: [nodes, nodes, nodes], min: [0, 0, 0], max: [9, 9, 9] })
  const table = mapToScalars(grid, gyroid).toTable()
  const contour = () => isosurface(table, { from: 'value', value: 0.1 })
  const triangles = (contour().indices.length / 3).toLocaleString('en-US')
  report(`isosurface of ${nodes}³ nodes, ${triangles} triangles`, contour)
}

for (const length of [100_000, 1_000_000]) {
  const [x, y] = [0, 1].map(() => Float64Array.from({ length }, Math.random))
  const name = `triangulate ${length.toLocaleString('en-US')} points`
  report(name, () => triangulate({ x, y }, { x: 'x', y: 'y' }))
}
