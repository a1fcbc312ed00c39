// Freezes the exports, codes and examples of a release, for the tests in this folder. They hold
// those of commit 748cde0. Never record again to make a test pass: its failure is a break for users.
// Usage: node test/released/record.js <a checkout of the release, with its dependencies installed>
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { listExports, listNameOf } from './list-exports.js'

const EXAMPLE = /^[ \t]*(`{3,})(?:tsx?|typescript)\n.*?^[ \t]*\1$/gms
const CODE_TABLE = /^\| Code .*\n(?:\|.*\n)+/gm

const release = path.resolve(process.argv[2])
const write = (name, lines) =>
  writeFileSync(new URL(name, import.meta.url), `${lines.join('\n')}\n`)

for (const [entry, exports] of Object.entries(listExports(release))) {
  const lines = exports.flatMap(({ name, isValue, isType, members }) => [
    ...(isValue ? [`value ${name}`] : []),
    ...(isType ? [['type', name, ...members].join(' ')] : []),
  ])
  write(`exports/${listNameOf(entry)}`, lines.sort())
}

const docs = readdirSync(path.join(release, 'docs')).filter((name) => name.endsWith('.md'))
const codes = { library: new Set(), explorer: new Set() }
for (const page of ['README.md', ...docs.map((name) => `docs/${name}`)]) {
  const text = readFileSync(path.join(release, page), 'utf8')
  const examples = text.match(EXAMPLE)
  if (examples) {
    const name = path.basename(page).toLowerCase()
    write(`manual/${name}`, [[`# The examples of ${page}, as released`, ...examples].join('\n\n')])
  }
  const owner = page === 'docs/explorer.md' ? 'explorer' : 'library'
  for (const row of (text.match(CODE_TABLE) ?? []).flatMap((table) => table.split('\n'))) {
    for (const [, code] of (row.split('|')[1] ?? '').matchAll(/`(.+?)`/g)) codes[owner].add(code)
  }
}
for (const [owner, found] of Object.entries(codes)) write(`codes/${owner}.txt`, [...found].sort())
