// Times `summarize` on 1,000,000 and 10,000,000 rows, and fails if ten times the rows take more than
// twelve times as long.
// Usage: npm run bench:summaries
import { median } from 'd3-array'
import { load } from '../library.js'
import { cpuTimed } from './cpu-timed.js'

const { toTable, vectorColumn } = await load('glyphfield/core')
const { summarize } = await load('glyphfield/numerics')

const SIZES = [1_000_000, 10_000_000]
const MOST_RATIO = 12
const RUNS = 5
const BY = ['x', 'y', 'z']
const CASES = {
  '16 bins': { by: BY, bins: 16 },
  '64 bins': { by: BY, bins: 64 },
  'by group': { by: BY, group: 'kind' },
}

/** Rows in no order, far from the origin, with a number, a vector and one of 20 categories. */
function makeTable(length) {
  const random = (Type, count, offset = 0) => new Type(count).map(() => offset + Math.random())
  const kinds = Array.from({ length: 20 }, (_, i) => `kind ${i}`)
  return toTable({
    ...Object.fromEntries(BY.map((name) => [name, random(Float64Array, length, 6_400_000)])),
    heat: random(Float32Array, length),
    wind: vectorColumn(random(Float32Array, 3 * length), 3),
    kind: Array.from({ length }, () => kinds[Math.floor(Math.random() * kinds.length)]),
  })
}

const tables = SIZES.map(makeTable)

console.log(`Processor time in ms, the median of ${RUNS} runs, on Node ${process.versions.node}\n`)
console.log('| Case | 1,000,000 rows | 10,000,000 rows | Ratio |\n| --- | --: | --: | --: |')
for (const [name, options] of Object.entries(CASES)) {
  const timeBoth = () => tables.map((table) => cpuTimed(() => summarize(table, options)))
  // The first run compiles the loops. The sizes then take turns, so that both meet the same load.
  timeBoth()
  const runs = Array.from({ length: RUNS }, () => timeBoth().map((run) => run.milliseconds))
  const [small, large] = SIZES.map((_, k) => median(runs.map((run) => run[k])))
  const ratio = large / small
  console.log(`| ${name} | ${small.toFixed(0)} | ${large.toFixed(0)} | ${ratio.toFixed(1)} |`)
  if (ratio > MOST_RATIO) process.exitCode = 1
}
