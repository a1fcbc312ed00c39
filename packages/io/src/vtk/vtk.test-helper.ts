import { deflateSync } from 'node:zlib'
import { join, ordered } from '../read.test-helper.js'

export const POINTS = Float32Array.of(0, 0, 0, 3, 0, 0, 0, 3, 0, 0, 0, 4)

/** A legacy file, from headings and typed arrays. */
export function legacy(binary, ...parts) {
  const spell = (part) =>
    typeof part === 'string' ? part : binary ? ordered(part, true) : part.join(' ')
  const head = `# vtk DataFile Version 5.1\ntitle\n${binary ? 'BINARY' : 'ASCII'}`
  return join(...[head, ...parts].flatMap((part) => [spell(part), '\n']))
}

/** An LZ4 block of fewer than 15 literals. */
const lz4 = (block) => join(Uint8Array.of(block.length << 4), block)
const BLOCK = 8
const base64 = (bytes) => Buffer.from(bytes).toString('base64')

/** An XML file. `body` is given a function that spells a `DataArray`. */
export function xml(
  type,
  body,
  { format = 'ascii', packing = '', big = false, wide = false } = {},
) {
  const appended = []
  const header = (...sizes) =>
    ordered(wide ? BigUint64Array.from(sizes, BigInt) : Uint32Array.from(sizes), big)
  function array(name, numbers, size = 1) {
    const data = ordered(numbers, big)
    const blocks = Array.from({ length: Math.ceil(data.length / BLOCK) }, (_, i) =>
      (packing === 'LZ4' ? lz4 : deflateSync)(data.subarray(i * BLOCK, (i + 1) * BLOCK)),
    )
    const parts = packing
      ? [
          header(blocks.length, BLOCK, data.length % BLOCK, ...blocks.map(({ length }) => length)),
          join(...blocks),
        ]
      : [join(header(data.length), data)]
    const kind = numbers.constructor.name.replace(/Big|Array/g, '').replace('Uint', 'UInt')
    const tag = `<DataArray type="${kind}" Name="${name}" NumberOfComponents="${size}"`
    const encoded = parts.map(base64).join('')
    if (format === 'ascii' || format === 'binary') {
      return `${tag} format="${format}">\n${format === 'ascii' ? numbers.join(' ') : encoded}\n</DataArray>`
    }
    const offset = join(...appended).length
    appended.push(format === 'raw' ? join(...parts) : encoded)
    return `${tag} format="appended" offset="${offset}"/>`
  }
  const top =
    `<?xml version="1.0"?>\n<!-- a > b -->\n<VTKFile type="${type}" byte_order="${big ? 'Big' : 'Little'}Endian" ` +
    `header_type="UInt${wide ? 64 : 32}"${packing && ` compressor="vtk${packing}DataCompressor"`}>\n${body(array)}\n`
  const tail =
    appended.length > 0
      ? [`<AppendedData encoding="${format}">\n _`, ...appended, '\n</AppendedData>']
      : []
  return join(top, ...tail, '</VTKFile>\n')
}

/** A triangle and a line over four points. */
export const mesh = (options?, heat = [1, 2, 3, 4]) =>
  xml(
    'UnstructuredGrid',
    (array) => `<UnstructuredGrid><Piece NumberOfPoints="4" NumberOfCells="2">
    <PointData>${array('a &amp; b', Int16Array.from(heat))}</PointData>
    <CellData>${array('id', BigInt64Array.of(7n, 8n))}</CellData>
    <Points>${array('', POINTS, 3)}</Points>
    <Cells>${array('connectivity', Int32Array.of(0, 1, 2, 0, 3))}${array('offsets', Int32Array.of(3, 5))}${array('types', Uint8Array.of(5, 3))}</Cells>
    </Piece></UnstructuredGrid>`,
    options,
  )
