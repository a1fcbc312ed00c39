import { CellList, describe, numberColumn, vectorColumn, type Table } from '#core'
import { namedTable, type NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { parsePlyHeader, type PlyElement, type PlyProperty } from './ply-header.js'
import { plyValues, type PlyValues } from './ply-values.js'

const AXES = ['x', 'y', 'z']
/** How many vertices or faces are read between two pauses. */
const BATCH = 2048

const isCorners = ({ name, lengthType }: PlyProperty) =>
  lengthType !== undefined && /^vertex_ind(ex|ices)$/.test(name)

/** Reads a row for each vertex, and keeps the faces that join them. */
export async function readPly(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const header = parsePlyHeader(bytes, context)
  const vertices = header.elements.find(({ name }) => name === 'vertex')
  if (!vertices) throw context.unsupported('PLY with no element "vertex"', 'Save it with vertices.')
  const values = plyValues(bytes, header, context)

  let columns: NamedColumn[] = []
  const faces = new CellList()
  const unread: string[] = []
  for (const element of header.elements) {
    const { name, count, properties } = element
    if (properties.length === 0) continue
    values.checkRoom(element)
    let kept: readonly PlyProperty[] = []
    if (element === vertices) {
      kept = properties.filter(({ lengthType }) => !lengthType)
      columns = await readVertices(element, kept, values, context)
    } else if (name === 'face' && properties.some(isCorners)) {
      kept = properties.filter(isCorners)
      await readFaces(element, vertices.count, values, context, faces)
    } else {
      await readItems(element, values, context, () => undefined)
    }
    const left = count > 0 ? properties.filter((property) => !kept.includes(property)) : []
    for (const property of left) unread.push(`${name}.${property.name}`)
  }

  if (unread.length > 0) {
    const message = `The properties ${describe(unread)} are not one number for each vertex, and were left out.`
    context.report('unread-arrays', unread.length, message)
  }
  if (values.hasMore()) {
    context.report(
      'surplus-data',
      1,
      'The file holds more than its header lists. That was left out.',
    )
  }
  // Vertices with no z keep x and y as columns of their own.
  const position = columns.some(([name]) => name === 'position') ? 'position' : ['x', 'y']
  return namedTable(vertices.count, columns, faces.finish(position))
}

/** Steps through an element. `take` gets each value, and a list's values with their indices. */
function readItems(
  { name, count, properties }: PlyElement,
  values: PlyValues,
  context: ReadContext,
  take: (value: number, item: number, property: number, index: number) => void,
): Promise<void> {
  const read = (start: number, end: number) => {
    for (let item = start; item < end; item++) {
      for (let property = 0; property < properties.length; property++) {
        const { type, lengthType } = properties[property]
        const length = lengthType ? values.next(lengthType) : 1
        if (!Number.isInteger(length) || length < 0) {
          throw context.corrupt(`its ${name} ${item} has a list of length ${length}`)
        }
        for (let index = 0; index < length; index++) take(values.next(type), item, property, index)
      }
      values.endItem()
    }
  }
  return context.inSlices(count, read, BATCH)
}

async function readVertices(
  element: PlyElement,
  scalars: readonly PlyProperty[],
  values: PlyValues,
  context: ReadContext,
): Promise<NamedColumn[]> {
  const { count, properties } = element
  const found = AXES.flatMap((axis) => scalars.find(({ name }) => name === axis) ?? [])
  const axes = found.length === AXES.length ? found : []
  const others = scalars.filter((property) => !axes.includes(property))
  context.checkTableSize(count, context.options.columns?.length ?? others.length + axes.length / 3)

  const isSingle = axes.every(({ type }) => type.array === Float32Array)
  const position = new (isSingle ? Float32Array : Float64Array)(count * axes.length)
  const axisOf = properties.map((property) => axes.indexOf(property))
  const arrays = properties.map(({ type, lengthType }, property) =>
    lengthType || axisOf[property] >= 0 ? undefined : new type.array(count),
  )
  const isWhole = properties.map(({ type }) => !type.getter.includes('Float'))
  await readItems(element, values, context, (value, vertex, property) => {
    if (axisOf[property] >= 0) position[3 * vertex + axisOf[property]] = value
    const array = arrays[property]
    if (!array) return
    array[vertex] = value
    // Text can spell a number that the property's type does not hold.
    if (isWhole[property] && array[vertex] !== value) {
      const { name, type } = properties[property]
      throw context.corrupt(`${name} of vertex ${vertex} is ${value}, which is no ${type.names[0]}`)
    }
  })

  const columns = arrays.flatMap((array, property): NamedColumn[] =>
    array ? [[properties[property].name, numberColumn(array)]] : [],
  )
  return axes.length > 0 ? [['position', vectorColumn(position, 3)], ...columns] : columns
}

async function readFaces(
  element: PlyElement,
  vertices: number,
  values: PlyValues,
  context: ReadContext,
  faces: CellList,
): Promise<void> {
  const cornersProperty = element.properties.findIndex(isCorners)
  let corners: number[] = []
  await readItems(element, values, context, (vertex, face, property, index) => {
    if (property !== cornersProperty) return
    if (!Number.isInteger(vertex) || vertex < 0 || vertex >= vertices) {
      throw context.corrupt(`its face ${face} joins vertex ${vertex}, but it has ${vertices}`)
    }
    if (index === 0) {
      faces.addPolygon(corners)
      corners = []
    }
    corners.push(vertex)
  })
  faces.addPolygon(corners)
}
