// Times 100 evenly spread streamlines through each kind of data, with the search structure that it needs.
// Usage: npm run bench:flow -- [nodes along each axis]
import { median, range } from 'd3-array'
import { load } from '../library.js'
import { cpuTimed } from './cpu-timed.js'

const { gridCoordinates, mapCoordinates, mapToVectors, traceStreamlines } =
  await load('glyphfield/numerics')

const SIDE = Number(process.argv[2] ?? 100)
if (!Number.isInteger(SIDE) || SIDE < 2) throw new Error('Give a whole number of nodes, 2 or more.')

/** The Arnold–Beltrami–Childress flow, whose lines wander through the whole box. */
const flowAt = ([x, y, z]) => [
  Math.sin(z) + 0.6 * Math.cos(y),
  0.8 * Math.sin(x) + Math.cos(z),
  0.6 * Math.sin(y) + 0.8 * Math.cos(x),
]
const axis = range(SIDE).map((i) => (2 * Math.PI * i) / SIDE)
const regular = gridCoordinates([axis, axis, axis])
const curved = mapCoordinates(regular, ([x, y, z]) => [
  x + 0.3 * Math.sin(y),
  y + 0.3 * Math.sin(z),
  z + 0.3 * Math.sin(x),
])
const [regularTable, curvedTable] = [regular, curved].map((points) =>
  mapToVectors(points, flowAt).toTable(),
)
const vector = regularTable.names.at(-1)
const loose = Object.fromEntries(curvedTable.names.map((name) => [name, curvedTable.column(name)]))

console.log(`${(SIDE ** 3).toLocaleString('en')} nodes; median processor time of 3 runs`)
for (const [name, data] of [
  ['regular grid', regularTable],
  ['curved grid', curvedTable],
  ['loose points', loose],
]) {
  const trace = () => traceStreamlines(data, { vector, seeds: 100, direction: 'both' })
  const runs = range(3).map(() => cpuTimed(trace))
  const time = Math.round(median(runs, (run) => run.milliseconds))
  console.log(`${name}: ${time} ms for ${runs[0].result.length} points`)
}
