// Times the main thread's work for large surfaces and isosurfaces, in processor time. It draws nothing.
// Usage: npm run bench:surface-marks
import { max, median, sum } from 'd3-array'
import { Raycaster, Vector3 } from 'three'
import { load } from '../library.js'
import { cpuTimed } from '../numerics/cpu-timed.js'

const { gridCoordinates, mapToScalars } = await load('glyphfield/numerics')
const { GlyphObject, isosurfaceMark, surfaceMark, whenReady } = await load('glyphfield/three')

const PICKS = 500

function optionsOf(counts, value) {
  const [min, max] = [-1, 1].map((end) => counts.map(() => end))
  const data = mapToScalars(gridCoordinates({ counts, min, max }), value, { name: 'v' }).toTable()
  const mappings = ['position', 'color'].map((to) => ({ from: to === 'color' ? 'v' : to, to }))
  return { data, mappings, glyphs: false }
}

/** The processor time of each turn of the event loop, until a field is ready. */
async function timeSlices(field) {
  const slices = []
  let isReady = false
  void whenReady(field).then(() => (isReady = true))
  while (!isReady) {
    const before = process.cpuUsage()
    await new Promise(setImmediate)
    slices.push(sum(Object.values(process.cpuUsage(before))) / 1000)
  }
  return slices
}

async function measure(field, options) {
  const update = cpuTimed(() => field.update(options)).milliseconds
  const slices = await timeSlices(field)
  const [first, ...picks] = Array.from({ length: PICKS }, (_, k) => {
    const origin = new Vector3(0.9 * Math.sin(k), 0.9 * Math.cos(7 * k), 5)
    const raycaster = new Raycaster(origin, new Vector3(0, 0, -1))
    return cpuTimed(() => raycaster.intersectObject(field)).milliseconds
  })
  const times = {
    update,
    background: sum(slices),
    'median slice': median(slices),
    'longest slice': max(slices),
    'first pick': first,
    'later picks': sum(picks) / picks.length,
  }
  return Object.fromEntries(Object.entries(times).map(([name, ms]) => [name, +ms.toPrecision(2)]))
}

const sheet = optionsOf([1000, 1000], (x, y) => Math.sin(9 * x) * Math.cos(7 * y))
const volume = optionsOf([128, 128, 128], (x, y, z) => Math.hypot(x, y, z) + Math.sin(9 * x) / 9)
const level = (value) => ({ ...volume, marks: [isosurfaceMark({ from: 'v', value })] })
const dragged = new GlyphObject()

console.log('Milliseconds of processor time')
console.table({
  'Surface, 1000²': await measure(new GlyphObject(), { ...sheet, marks: [surfaceMark()] }),
  'Isosurface, 128³': await measure(dragged, level(0.8)),
  'its next value': await measure(dragged, level(0.9)),
})
