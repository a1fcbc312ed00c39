import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { brokenLinks } from './manual-links.js'

const OTHER = '# Other\n\n## `<At x>` and `project()`\n\n## Errors\n\n## Errors\n\n```\n# Code\n```'

function faultsOf(text) {
  const folder = mkdtempSync(path.join(tmpdir(), 'manual-links-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const files = { 'page.md': text, 'other.md': OTHER, 'a b.png': '' }
  for (const name in files) writeFileSync(path.join(folder, name), files[name])
  return brokenLinks(path.join(folder, 'page.md')).map(({ line, message }) => `${line} ${message}`)
}

test('links to files, headings and other sites pass', () => {
  const text = `# Größe
[a](other.md#at-x-and-project) [b](other.md#errors-1) [c](#gr%C3%B6%C3%9Fe) ![d](a%20b.png?raw=1)
[e](https://example.com/none#none) [f](/README.md) <a id="here"></a> [g](#here)`
  expect(faultsOf(text)).toEqual([])
})

test('a missing file or heading is reported with its line', () => {
  const text = `[a](none.md)

| b |
| - |
| [b](other.md#errors-2) ![c](100%.png) |

[d](#other) [e](other.md#code)

<img src="none.webp" width="200">

[f]: gone.md`
  expect(faultsOf(text)).toEqual([
    '1 none.md: there is no such file.',
    '5 other.md#errors-2: other.md has no such heading.',
    '5 100%.png: there is no such file.',
    '7 #other: page.md has no such heading.',
    '7 other.md#code: other.md has no such heading.',
    '9 none.webp: there is no such file.',
    '11 gone.md: there is no such file.',
  ])
})

test('code and comments hold no links', () => {
  expect(faultsOf('`[a](none)`\n\n```\n[b](none)\n```\n\n<!-- <img src="none"> -->')).toEqual([])
})
