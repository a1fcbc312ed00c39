import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { manifest, root } from '../../scripts/project.js'
import { ENTRIES, listExports, listNameOf } from './list-exports.js'

/** The lines of one kind in an entry's list: `value <name>`, or `type <name> <members…>`. */
function released(entry, wanted) {
  const text = readFileSync(new URL(`exports/${listNameOf(entry)}`, import.meta.url), 'utf8')
  const lines = text.split(/\r?\n/).map((line) => line.split(' '))
  return lines
    .filter(([kind]) => kind === wanted)
    .map(([, name, ...members]) => ({ name, members }))
}

let today
beforeAll(() => {
  today = listExports(root)
})

describe.each(ENTRIES)('%s', (entry) => {
  test('is still an entry of the package', () => {
    expect(Object.keys(manifest.exports)).toContain(entry.replace('glyphfield', '.'))
  })

  test('still exports every released value', async () => {
    const module = await import(/* @vite-ignore */ entry)
    const names = released(entry, 'value').map(({ name }) => name)
    expect(names).not.toEqual([])
    expect(names.filter((name) => module[name] === undefined)).toEqual([])
  })

  test('still exports every released type, with all its members', () => {
    const types = released(entry, 'type')
    const gone = types.flatMap(({ name, members }) => {
      const type = today[entry].find((found) => found.name === name && found.isType)
      if (!type) return name
      return members.filter((member) => !type.members.includes(member)).map((m) => `${name}: ${m}`)
    })
    expect(types).not.toEqual([])
    expect(gone).toEqual([])
  })
})
