// Reads a folder of sample files, and compares each with the reference values there.
// Usage: npm run conformance -- <folder>
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { inspect } from 'node:util'
import { gunzipSync } from 'node:zlib'
import { DuckDBInstance } from '@duckdb/node-api'
import { tableFromIPC } from 'apache-arrow'
import { csvParse } from 'd3-dsv'
import { readData } from 'glyphfield/io'
import { hdf5 } from 'glyphfield/io/hdf5'
import { laz } from 'glyphfield/io/laz'
import { integrationColumns } from './conformance-arrow.js'
import { compareFurtherFormat, FURTHER_FORMATS } from './conformance-formats.js'

const SAMPLE = /\.(csv|vt[kirspu]|np[yz]|parquet|arrow_file|arrows|stream|set)$/

const text = (file) => readFileSync(file, 'utf8').replace(/^\ufeff/, '')
const columnsOf = (rows) => Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])])
const isNumeric = (value) => typeof value === 'number' || typeof value === 'bigint'

function same(found, wanted) {
  if (typeof wanted === 'number' && !Number.isFinite(wanted)) return found === null
  // A reference in text does not say which cells are numbers.
  if (typeof wanted === 'string' && isNumeric(found))
    return wanted !== '' && Number(wanted) === Number(found)
  if (wanted === '' && found === null) return true
  if (isNumeric(found) && isNumeric(wanted)) return found <= wanted && found >= wanted
  if (found instanceof Date) return wanted instanceof Date && +found === +wanted
  // A vector with no component left is missing.
  if (found === null && Array.isArray(wanted)) return wanted.every((item) => item === null)
  if (!found || !wanted || typeof found !== 'object') return found === wanted
  const keys = Object.keys(wanted)
  return (
    keys.length === Object.keys(found).length && keys.every((key) => same(found[key], wanted[key]))
  )
}

function* compareCells(table, columns) {
  if (table.names.length !== columns.length)
    yield `${table.names.length} columns, not ${columns.length}`
  for (const [index, [name, cells]] of columns.entries()) {
    if (table.names[index].trim() !== name.trim())
      yield `column ${index} is ${table.names[index]}, not ${name}`
    if (table.length !== cells.length) return yield `${table.length} rows, not ${cells.length}`
    const { get } = table.column(index)
    const row = cells.findIndex((cell, i) => !same(get(i), cell))
    if (row >= 0) yield `${name}[${row}] is ${inspect(get(row))}, not ${inspect(cells[row])}`
  }
}

/** Compares the first value, the last value and the sum. VTK works out some positions in float32. */
function* compareSummary(table, { rows, columns }) {
  if (table.length !== rows) return yield `${table.length} rows, not ${rows}`
  for (const [name, { first, last, sum }] of Object.entries(columns)) {
    const { get, values } = table.column(name)
    const tolerance = name === 'position' ? 1e-7 : 1e-12
    const near = (a, b, scale = Math.abs(b)) =>
      a === null || b === null ? a === b : Math.abs(a - b) <= tolerance * scale
    for (const [row, wanted] of [
      [0, first],
      [rows - 1, last],
    ]) {
      const [a, b] = [[get(row)].flat(), [wanted].flat()]
      if (a.length !== b.length || !a.every((part, k) => near(part, b[k])))
        yield `${name}[${row}] is ${a}, not ${b}`
    }
    const finite = Array.from(values).filter(Number.isFinite)
    const total = finite.reduce((a, b) => a + b, 0)
    if (
      !near(
        total,
        sum,
        finite.reduce((a, b) => a + Math.abs(b), 0),
      )
    )
      yield `${name} sums to ${total}, not ${sum}`
  }
}

async function duckColumns(file) {
  const connection = await (await DuckDBInstance.create()).connect()
  const result = await connection.runAndReadAll('from read_parquet($1, binary_as_string = true)', [
    file,
  ])
  const columns = result.getColumnsJS()
  return result.columnNames().map((name, index) => [name, columns[index]])
}

/** Gives the source of the reference, and the differences from it. */
async function check(file, summary) {
  if (summary && FURTHER_FORMATS.test(file))
    return ['expected.json', await compareFurtherFormat(file, summary)]
  const table = await readData(file, { formats: [hdf5, laz] })
  const beside = (ending) => file.replace(/\.\w+$/, ending)
  const cells = (source, columns) => [source, [...compareCells(table, columns)]]
  if (summary) {
    const faults = [...compareSummary(table, summary)]
    if (summary.cells)
      faults.push(...compareSummary(await readData(file, { cells: true }), summary.cells))
    return ['expected.json', faults]
  }
  if (existsSync(beside('.json')))
    return cells('.json', columnsOf(JSON.parse(text(beside('.json')))))
  if (existsSync(beside('_expect.csv')))
    return cells('_expect.csv', columnsOf(csvParse(text(beside('_expect.csv')))))
  if (existsSync(beside('.json.gz'))) {
    return cells(
      '.json.gz',
      integrationColumns(gunzipSync(readFileSync(beside('.json.gz'))).toString()),
    )
  }
  if (file.endsWith('.set')) {
    // The samples hold 19.5 + row + 10 × dimension + 100 × step.
    const faults = table.series.times.flatMap((_, step) => {
      const ramp = (d) =>
        Array.from({ length: table.length }, (_, row) => 19.5 + row + 10 * d + 100 * step)
      return [
        ...compareCells(
          table.series.step(step),
          table.names.map((name, d) => [name, ramp(d)]),
        ),
      ]
    })
    return ['formula', faults]
  }
  if (file.endsWith('.csv'))
    return cells('d3-dsv', columnsOf(csvParse(text(file).replace(/^#.*\n/gm, ''))))
  if (file.endsWith('byte_stream_split_extended.gzip.parquet')) {
    // DuckDB cannot read this one, which holds each column twice: plain, and split into bytes.
    const twin = (name) => table.column(name.replace('byte_stream_split', 'plain'))
    const plain = (name) => Array.from({ length: table.length }, (_, row) => twin(name).get(row))
    return cells(
      'its own plain columns',
      table.names.map((name) => [name, plain(name)]),
    )
  }
  if (file.endsWith('.parquet')) return cells('DuckDB', await duckColumns(file))
  if (file.endsWith('.arrows')) {
    const arrow = tableFromIPC(readFileSync(file))
    return cells(
      'apache-arrow',
      arrow.schema.fields.map(({ name }) => [name, [...arrow.getChild(name)]]),
    )
  }
  return [undefined, table.length > 0 ? [] : ['no rows']]
}

const folder = process.argv[2]
if (!folder || !existsSync(folder) || !statSync(folder).isDirectory()) {
  console.error('Name a folder of samples: npm run conformance -- <folder>')
  process.exit(2)
}
const found = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll(path.sep, '/'))
// Each expected.json names files from its own folder.
const summaries = Object.fromEntries(
  found
    .filter((name) => path.posix.basename(name) === 'expected.json')
    .flatMap((listing) =>
      Object.entries(JSON.parse(text(path.join(folder, listing)))).map(([name, summary]) => [
        path.posix.join(listing, '..', name),
        summary,
      ]),
    ),
)
const samples = found.filter((name) => SAMPLE.test(name) || FURTHER_FORMATS.test(name))
const names = new Set([...samples, ...Object.keys(summaries)].sort())
const counts = { agree: 0, differ: 0, 'read with no reference': 0 }
for (const name of names) {
  const [source, faults] = await check(path.resolve(folder, name), summaries[name]).catch(
    (error) => ['error', [error.message]],
  )
  const outcome = faults.length > 0 ? 'differ' : source ? 'agree' : 'read with no reference'
  counts[outcome]++
  console.log(
    `${faults.length > 0 ? 'FAIL' : source ? 'ok  ' : 'read'} ${name} (${source ?? 'no reference'})`,
  )
  for (const fault of faults) console.log(`       ${fault}`)
}
console.log(
  Object.entries(counts)
    .map(([outcome, count]) => `${count} ${outcome}`)
    .join(', '),
)
if (counts.differ > 0 || counts.agree === 0) process.exitCode = 1
