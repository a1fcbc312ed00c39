// Compares Excel, PLY, LAS, NetCDF, AnnData, NRRD and XYZ files with what a reference reader found.
// An entry of expected.json gives the `rows`, and the `first` and `last` value and the `sum` of each
// of its `columns`, under that reader's names and with arrays flattened.
import { isDeepStrictEqual } from 'node:util'
import { readData } from 'glyphfield/io'
import { hdf5 } from 'glyphfield/io/hdf5'
import { laz } from 'glyphfield/io/laz'

export const FURTHER_FORMATS = /\.(xlsx|ply|la[sz]|nc|h5ad|nrrd|(ext)?xyz)$/

const read = (file, options) => readData(file, { ...options, formats: [hdf5, laz] })
const sumOf = (values) => values.filter(Number.isFinite).reduce((a, b) => a + b, 0)

function* differs(what, found, wanted) {
  if (!isDeepStrictEqual(found, wanted)) yield `${what}: ${found}, not ${wanted}`
}

function* compareValues(name, values, { first, last, sum, missing = 0 }) {
  const near = (a, b, scale = Math.abs(b)) =>
    b === null ? !Number.isFinite(a) : Math.abs(a - b) <= 1e-12 * scale
  if (!near(values[0], first)) yield `${name} starts with ${values[0]}, not ${first}`
  if (!near(values.at(-1), last)) yield `${name} ends with ${values.at(-1)}, not ${last}`
  if (!near(sumOf(values), sum, sumOf(values.map(Math.abs)))) {
    yield `${name} sums to ${sumOf(values)}, not ${sum}`
  }
  yield* differs(`missing in ${name}`, values.filter((v) => !Number.isFinite(v)).length, missing)
}

/** The reference has x, y and z where a table has `position`, and names arrays by their paths. */
function valuesOf(table, name) {
  const axis = ['x', 'y', 'z'].indexOf(name)
  if (axis < 0 || table.has(name)) return [...table.column(name.replace(/^obsm\//, '')).values]
  return [...table.column('position').values].filter((_, i) => i % 3 === axis)
}

function* compareTable(table, expected) {
  const {
    rows,
    sizes,
    names = [],
    columns,
    dates = {},
    categories = {},
    frames,
    species,
  } = expected
  const ends = (name) => [0, table.length - 1].map(table.column(name).get)
  // Of NRRD the reference counts numbers, not samples.
  yield* differs('rows', sizes ? table.column('value').values.length : table.length, rows)
  yield* differs('names', table.names.slice(0, names.length), names)
  for (const [name, summary] of Object.entries(columns)) {
    yield* compareValues(name, valuesOf(table, name), summary)
  }
  for (const [name, texts] of Object.entries(dates)) {
    yield* differs(
      name,
      ends(name),
      texts.map((text) => new Date(`${text.replace(' ', 'T')}Z`)),
    )
  }
  for (const [name, wanted] of Object.entries(categories)) {
    yield* differs(`categories of ${name}`, table.column(name).categories, wanted)
  }
  if (species) yield* differs('elements', ends('element'), species)
  if (frames) {
    const steps = table.series?.times.map((_, step) => table.series.step(step)) ?? [table]
    yield* differs(
      'atoms',
      steps.map(({ length }) => length),
      frames,
    )
  }
  if (expected.origin?.length) {
    const far = expected.origin.map((start, k) =>
      expected.directions.reduce((sum, step, i) => sum + (step[k] ?? 0) * (sizes[i] - 1), start),
    )
    yield* differs('corners', ends('position'), [expected.origin, far])
  }
}

/** The rows of all steps of a NetCDF file, with times as the numbers that it stores. */
async function readAllSteps(file, array) {
  const table = await read(file, { array, types: { time: 'number' } })
  const steps = await Promise.all(
    table.series?.times.map((_, i) => table.series.load(i)) ?? [table],
  )
  const valuesOf = (name) => steps.flatMap((step) => [...step.column(name).values])
  return { table, valuesOf, rows: steps.length * table.length }
}

async function* compareGrid(file, { rows, columns }) {
  const grid = await readAllSteps(file)
  yield* differs('rows', grid.rows, rows)
  for (const [name, summary] of Object.entries(columns)) {
    const { valuesOf } = grid.table.has(name) ? grid : await readAllSteps(file, name)
    // A coordinate repeats along the other dimensions.
    const values = summary.shape ? valuesOf(name) : [...new Set(valuesOf(name))]
    yield* compareValues(name, values, summary)
  }
}

/** The differences between a file and its entry in expected.json. */
export async function compareFurtherFormat(file, expected) {
  const faults = []
  if (file.endsWith('.nc')) {
    for await (const fault of compareGrid(file, expected)) faults.push(fault)
    return faults
  }
  faults.push(...compareTable(await read(file), expected))
  for (const [sheet, summary] of Object.entries(expected.otherSheets ?? {})) {
    faults.push(...compareTable(await read(file, { sheet }), summary))
  }
  return faults
}
