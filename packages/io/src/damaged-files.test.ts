import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { GlyphError } from '#core'
import { fixture } from './fixtures/fixture.js'
import { hdf5 } from './hdf5.js'
import { laz } from './laz.js'
import { binaryPly } from './ply/ply.test-helper.js'
import { bytesOf, expectRefusal, read } from './read.test-helper.js'

const formats = [hdf5, laz]
const NAMES = [
  'points.las',
  'points.laz',
  'grid1.nc',
  'grid4.nc',
  'cells.h5ad',
  'sites.xlsx',
  'rows.csv.zst',
]

describe.each([
  ...NAMES.map((name) => [name, fixture(name)]),
  ['a.ply', binaryPly(false)],
  ['a.nrrd', bytesOf('NRRD0004\ntype: uchar\ndimension: 1\nsizes: 9\nencoding: raw\n\n123456789')],
  ['a.zip', zipSync({ 'a.csv': bytesOf('a,b\n1,2\n3,4\n5,6\n') })],
])('%s', (name, bytes) => {
  test('is refused wherever it is cut', async () => {
    for (let part = 1; part < 40; part++) {
      const cut = bytes.subarray(0, Math.floor((bytes.length * part) / 40))
      const outcome = await read(cut, { name, formats }).catch((error) => error)
      expect(outcome, `${cut.length} bytes`).toBeInstanceOf(GlyphError)
      expect(outcome.code, outcome.message).toMatch(/^(truncated|corrupt)-file$/)
    }
  })

  test.each(['rows', 'columns', 'cells'])('obeys limits.%s', async (limit) => {
    const reading = read(bytes, { formats, limits: { [limit]: 1 } })
    await expectRefusal(reading, 'too-large', new RegExp(`limits.${limit}`))
  })
})
