import { gzipSync } from 'node:zlib'
import { tableFromArrays, tableToIPC } from '@uwdata/flechette'
import fc from 'fast-check'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { GlyphError } from '#core'
import { fixture } from './fixtures/fixture.js'
import { npy } from './numpy/npy.test-helper.js'
import { exported } from './parquet/duckdb.test-helper.js'
import { binaryPly, TEXT_PLY } from './ply/ply.test-helper.js'
import { bytesOf, join, read } from './read.test-helper.js'
import { DATS, SET } from './sfa/sfa.test-helper.js'
import { legacy, mesh, POINTS, xml } from './vtk/vtk.test-helper.js'
import { SHEET, workbook } from './xlsx/xlsx.test-helper.js'

const RUNS = Number(process.env.FUZZ_RUNS ?? 200)

const records = npy(
  "[('a', '>f2', (2,)), ('t', '<M8[s]'), ('s', '<U1')]",
  '(2,)',
  new Uint8Array(32).fill(1, 0, 5),
)
const polygons = (binary) =>
  legacy(
    binary,
    'DATASET POLYDATA',
    'POINTS 4 float',
    POINTS,
    'POLYGONS 1 4',
    Int32Array.of(3, 0, 1, 2),
    'CELL_DATA 1',
    'FIELD f 1',
    'a 2 1 int',
    Int32Array.of(1, 2),
    'POINT_DATA 4',
    'VECTORS v float',
    POINTS,
  )
const arrow = (format) =>
  tableToIPC(tableFromArrays({ n: [1.5, null], s: ['a', 'b'], l: [[1], [2, 3]] }), { format })
const parquet = (setting) =>
  exported(
    "SELECT i, nullif(i % 3, 0) AS n, 'a' || i AS s, [i, 2] AS l FROM range(40) AS t(i)",
    `FORMAT parquet, ${setting}`,
  )

/** Each file, and whether it is parsed with no library, so that no error of the engine may show. A
 * fourth item packs the damaged bytes, where a checksum would otherwise hide them from the parser. */
const SEEDS = [
  ['CSV', '# c\nname;x;when\n"a ""b""";1.234,5;14/03/2020\nc;NA;2020-03-15\n007;[1];\n', true],
  ['blanks', 'title\nx y\n1.0D+03 2\n3 "4"\n', true],
  ['gzip', gzipSync('a,b\n1,2\n3,4\n'), true],
  [
    'JSON',
    '{"n":1,"rows":[{"a":1,"b":[1,2],"t":"2020-01-01"},{"a":12345678901234567890,"b":NaN}]}',
    true,
  ],
  [
    'GeoJSON',
    '{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]},"properties":{"a":1}}\n[1]',
    true,
  ],
  ['legacy text', polygons(false), true],
  ['legacy binary', polygons(true), true],
  [
    'legacy image',
    legacy(
      false,
      'DATASET STRUCTURED_POINTS',
      'DIMENSIONS 2 2 1',
      'POINT_DATA 4',
      'SCALARS s long',
      '1 2 3 4',
    ),
    true,
  ],
  ['XML text', mesh(), true],
  ['XML zlib', mesh({ format: 'binary', packing: 'ZLib' }), true],
  ['XML LZ4', mesh({ format: 'raw', packing: 'LZ4', wide: true }), true],
  [
    'XML image',
    xml(
      'ImageData',
      () => '<ImageData><Piece Extent="0 1 0 1 0 1"/><Piece Extent="1 2 0 1 0 1"/></ImageData>',
    ),
    true,
  ],
  ['npy', records, true],
  [
    'npz',
    zipSync({ 'a.npy': records, 'b.npy': npy("'<f4'", '(2, 6)', POINTS, true) }, { mtime: 1e12 }),
    true,
  ],
  ['SFA', SET, true],
  ['PLY text', TEXT_PLY, true],
  ['PLY binary', binaryPly(true), true],
  ['LAS', fixture('points.las'), true],
  ['NetCDF 1', fixture('grid1.nc'), true],
  ['NetCDF 5', fixture('grid5.nc'), true],
  [
    'NRRD',
    'NRRD0005\ntype: short\ndimension: 3\nsizes: 3 2 2\nkinds: vector space time\nspace directions: none (1,0,0) none\nspace origin: (1,2,3)\nmeasurement frame: (0,1,0) (1,0,0) (0,0,1)\nendian: big\nencoding: raw\n\n123456789012345678901234',
    true,
  ],
  [
    'XYZ',
    '1\nTime=1 Properties=species:S:1:pos:R:3:f:L:2\nH 1 2 3 T F\n2\n\nO 0 0 0 a\nH 1 1 1 2\n',
    true,
  ],
  ['Excel sheet', SHEET, true, workbook],
  ['Excel', workbook(), true],
  ['zst', fixture('rows.csv.zst'), false],
  ['Arrow stream', arrow('stream'), false],
  ['Arrow file', arrow('file'), false],
  ['Parquet', await parquet("COMPRESSION 'uncompressed'"), false],
  ['Parquet 2', await parquet("COMPRESSION 'uncompressed', PARQUET_VERSION v2"), false],
  ['Parquet zstd', await parquet('COMPRESSION zstd'), false],
]

const piece = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc
    .constantFrom('"', '\n', ',', ' ', '-1', '0', '9', '999999999', '1e308', '<', '[', '{', '#')
    .map(bytesOf),
  fc.constant(Uint8Array.of(255, 255, 255, 127)),
)
const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat()),
    piece,
    kind: fc.constantFrom('write', 'write', 'write', 'insert', 'delete', 'cut'),
  }),
  { minLength: 1, maxLength: 3 },
)

function damage(bytes, { at, piece, kind }) {
  const start = at % (bytes.length + 1)
  const end = kind === 'cut' ? bytes.length : start + (kind === 'insert' ? 0 : piece.length)
  return join(
    bytes.subarray(0, start),
    kind === 'write' || kind === 'insert' ? piece : '',
    bytes.subarray(end),
  )
}

test.each(SEEDS)(
  'damaged %s gives a sound table or a GlyphError',
  async (_, seed, own, pack = bytesOf) => {
    expect((await read(pack(seed), { files: DATS })).length).toBeGreaterThan(0)
    const property = fc.asyncProperty(edits, fc.boolean(), async (list, cells) => {
      const outcome = await read(pack(list.reduce(damage, bytesOf(seed))), {
        cells,
        files: DATS,
      }).catch((error) => error)
      if (outcome instanceof Error) {
        expect(outcome).toBeInstanceOf(GlyphError)
        if (own) expect(outcome.cause).toBeUndefined()
        return
      }
      for (const name of outcome.names) {
        const { length, values, size } = outcome.column(name)
        expect([length, values.length]).toEqual([outcome.length, outcome.length * size])
      }
      if (outcome.length > 0) outcome.row(outcome.length - 1)
    })
    await fc.assert(property, { numRuns: RUNS })
  },
)
