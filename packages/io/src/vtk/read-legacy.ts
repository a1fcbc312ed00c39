import * as Geometry from './geometry.js'
import {
  describe,
  gridTopology,
  vectorColumn,
  type Column,
  type NumberArray,
  type Table,
} from '#core'
import { withoutBigInts } from '../columns/binary-numbers.js'
import { namedTable, type NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { cellTopology } from './cell-topology.js'
import { readAttribute, readField } from './legacy-attributes.js'
import { listsWithFaces, readCells, withoutFaces } from './legacy-cells.js'
import { LegacyScanner } from './legacy-scanner.js'
import { reportUnreadArrays } from './unread-arrays.js'

/** What the top of a file says about its points and cells. */
interface Structure {
  readonly kind: string
  nodes?: Geometry.Triple
  origin: Geometry.Triple
  spacing: Geometry.Triple
  direction: readonly number[]
  first: Geometry.Triple
  points?: NumberArray
  readonly axes: NumberArray[]
  readonly cells: Map<string, Geometry.CellPoints>
  cellTypes?: NumberArray
}

const KINDS = /^(STRUCTURED_(POINTS|GRID)|(RECTILINEAR|UNSTRUCTURED)_GRID|POLYDATA|FIELD|TABLE)$/
/** The keywords of the lists of cells, in the order in which VTK numbers the cells. */
const CELL_KINDS = ['CELLS', 'VERTICES', 'LINES', 'POLYGONS', 'TRIANGLE_STRIPS']

const listsCells = (kind: string) => kind === 'POLYDATA' || kind === 'UNSTRUCTURED_GRID'

export async function readLegacy(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const scanner = new LegacyScanner(bytes, context)
  const structure = readHeading(scanner)
  const sections = new Map<string, { count: number; columns: NamedColumn[] }>()
  const fieldArrays: NamedColumn[] = []
  let section: ReturnType<typeof sections.get>
  for (let word = scanner.word(); word !== ''; word = scanner.word()) {
    const keyword = word.toUpperCase()
    if (/^(POINT|CELL|ROW)_DATA$/.test(keyword)) {
      const count = scanner.count()
      sections.set(keyword, (section = { count, columns: sections.get(keyword)?.columns ?? [] }))
    } else if (word[0] === '#') scanner.line()
    else if (section)
      context.checkLimit(
        'columns',
        section.columns.push(...(await readAttribute(scanner, keyword, section.count))),
      )
    else if (keyword === 'FIELD') fieldArrays.push(...(await readField(scanner)))
    else await readStructure(scanner, keyword, structure)
    await context.pause(scanner.at / bytes.length)
  }

  if (structure.kind === 'FIELD' || structure.kind === 'TABLE') {
    const columns = sections.get('ROW_DATA')?.columns ?? fieldArrays
    const rows = commonestLength(columns)
    return namedTable(rows, columnsOfLength(columns, rows, context))
  }
  const { cells = false } = context.options
  const [own, other] = (cells ? ['CELL_DATA', 'POINT_DATA'] : ['POINT_DATA', 'CELL_DATA']).map(
    (name) => sections.get(name),
  )
  const rows = countRows(structure, cells, scanner)
  if (own && own.count !== rows) {
    throw context.corrupt(`it has ${rows} ${cells ? 'cells' : 'points'}, but data for ${own.count}`)
  }
  const columns = columnsOfLength(own?.columns ?? [], rows, context)
  context.checkTableSize(rows, columns.length + 3)
  if (columns.length === 0) context.checkDensity(rows, bytes.length)
  reportUnreadArrays(other?.columns.map(([name]) => name) ?? [], context)
  columns.unshift(['position', await positionsOf(structure, cells, context)])
  return namedTable(rows, columns, await topologyOf(structure, rows, context))
}

async function topologyOf(structure: Structure, rows: number, context: ReadContext) {
  const { kind, nodes = [], cellTypes } = structure
  const { cells = false } = context.options
  if (!listsCells(kind)) return gridTopology(Geometry.gridSize(nodes, cells), 'position')
  // The centres of unstructured cells are loose points.
  return cells ? undefined : cellTopology(listsWithFaces(structure.cells, cellTypes), rows, context)
}

function readHeading(scanner: LegacyScanner): Structure {
  scanner.word()
  scanner.line()
  // The title may be empty, or missing altogether.
  const { at } = scanner
  scanner.line()
  const afterTitle = scanner.at
  if (!scanner.accept('ASCII') && !scanner.accept('BINARY')) scanner.at = at
  else scanner.at = afterTitle
  scanner.binary = scanner.accept('BINARY')
  if (!scanner.binary && !scanner.accept('ASCII')) {
    scanner.line()
    throw scanner.invalid('ASCII or BINARY is missing')
  }
  const start = scanner.at
  let kind = 'FIELD'
  if (scanner.accept('FIELD')) scanner.at = start
  else if (scanner.accept('DATASET')) kind = scanner.name().toUpperCase()
  else throw scanner.invalid(`${describe(scanner.word())} stands in place of DATASET`)
  if (!KINDS.test(kind)) {
    throw scanner.context.unsupported(
      `The VTK dataset ${describe(kind)}`,
      'Save it as an unstructured grid.',
    )
  }
  const origin = [0, 0, 0]
  const spacing = [1, 1, 1]
  return {
    kind,
    origin,
    spacing,
    first: origin,
    direction: Geometry.IDENTITY,
    axes: [],
    cells: new Map(),
  }
}

async function readStructure(scanner: LegacyScanner, keyword: string, structure: Structure) {
  const numbers = (length: number) => Array.from({ length }, () => scanner.number())
  const array = async (size: number) => {
    const count = scanner.count()
    return withoutBigInts(await scanner.numbers(scanner.name(), count, size))
  }
  if (keyword === 'DIMENSIONS') structure.nodes = [0, 1, 2].map(() => scanner.count())
  else if (keyword === 'EXTENT') Object.assign(structure, Geometry.fromExtent(numbers(6)))
  else if (keyword === 'ORIGIN') structure.origin = numbers(3)
  else if (keyword === 'SPACING' || keyword === 'ASPECT_RATIO') structure.spacing = numbers(3)
  else if (keyword === 'DIRECTION') structure.direction = numbers(9)
  else if (keyword === 'POINTS') structure.points = await array(3)
  else if (/^[XYZ]_COORDINATES$/.test(keyword))
    structure.axes['XYZ'.indexOf(keyword[0])] = await array(1)
  else if (keyword === 'BLANKING') await array(1)
  else if (keyword === 'CELL_TYPES') {
    const types = withoutBigInts(await scanner.numbers('int', scanner.count()))
    structure.cellTypes = types
    const list = structure.cells.get('CELLS')
    if (list && scanner.context.options.cells)
      structure.cells.set('CELLS', withoutFaces(list, types))
  } else if (CELL_KINDS.includes(keyword)) structure.cells.set(keyword, await readCells(scanner))
  else throw scanner.invalid(`${describe(keyword)} stands in place of a keyword`)
}

/** Checks that the parts of the structure are all there, and agree. */
function countRows(structure: Structure, cells: boolean, { context }: LegacyScanner): number {
  const { kind, nodes, points, axes } = structure
  const lacks = (part: string) => context.truncated(`its ${kind} has no ${part}`)
  if (listsCells(kind)) {
    if (!points) throw lacks('POINTS')
    if (structure.cells.get('CELLS')?.ends.length && !structure.cellTypes) throw lacks('CELL_TYPES')
    return cells
      ? [...structure.cells.values()].reduce((sum, { ends }) => sum + ends.length, 0)
      : points.length / 3
  }
  if (!nodes) throw lacks('DIMENSIONS')
  const misfit = (part: string) =>
    context.corrupt(`its ${part} do not fit its DIMENSIONS ${nodes.join(' ')}`)
  if (kind === 'STRUCTURED_GRID') {
    if (!points) throw lacks('POINTS')
    if (points.length !== 3 * Geometry.volumeOf(nodes)) throw misfit('POINTS')
  }
  for (const [axis, letter] of [...(kind === 'RECTILINEAR_GRID' ? 'XYZ' : '')].entries()) {
    if (!axes[axis]) throw lacks(`${letter}_COORDINATES`)
    if (axes[axis].length !== nodes[axis]) throw misfit(`${letter}_COORDINATES`)
  }
  return Geometry.volumeOf(Geometry.gridSize(nodes, cells))
}

async function positionsOf(
  structure: Structure,
  cells: boolean,
  context: ReadContext,
): Promise<Column> {
  const { kind, nodes = [], points = new Float32Array(0) } = structure
  if (kind === 'STRUCTURED_POINTS') return Geometry.imagePositions(nodes, structure, cells, context)
  if (kind === 'RECTILINEAR_GRID')
    return Geometry.rectilinearPositions(structure.axes, cells, context)
  if (!cells) return vectorColumn(points, 3)
  if (kind === 'STRUCTURED_GRID') return Geometry.curvilinearCentres(nodes, points, context)
  return Geometry.cellCentres(
    CELL_KINDS.flatMap((name) => structure.cells.get(name) ?? []),
    points,
    context,
  )
}

/** The length that most arrays have. Of two that are as common, it gives the longer. */
function commonestLength(columns: readonly NamedColumn[]): number {
  const counts = new Map<number, number>()
  for (const [, { length }] of columns) counts.set(length, (counts.get(length) ?? 0) + 1)
  const [commonest] = [...counts].sort(([a, timesA], [b, timesB]) => timesB - timesA || b - a)
  return commonest?.[0] ?? 0
}

function columnsOfLength(
  columns: readonly NamedColumn[],
  rows: number,
  context: ReadContext,
): NamedColumn[] {
  const others = columns.filter(([, column]) => column.length !== rows).map(([name]) => name)
  if (others.length > 0) {
    const message = `The arrays ${describe(others)} do not have ${rows} values, and were left out.`
    context.report('unread-arrays', others.length, message)
  }
  return columns.filter(([, column]) => column.length === rows)
}
