import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { afterAll } from 'vitest'

/** A folder that lasts as long as the tests of one file, and a way to save bytes in it. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'glyphfield-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  let files = 0
  const save = (bytes) => {
    const file = path.join(folder, `${files++}.parquet`)
    writeFileSync(file, bytes)
    return file
  }
  return { folder, save }
}
