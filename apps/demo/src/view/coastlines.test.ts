import { toTable } from 'glyphfield/core'
import { GlyphObject, SpaceObject } from 'glyphfield/three'
import { expect, test } from 'vitest'
import { Code } from '../code/print-jsx.js'
import { placeCoastlines } from './coastlines.js'
import { mappingsOf } from './mappings.js'

const table = toTable({
  lon: [-150, 20, 140],
  lat: [60, 10, -20],
  depth: [-2, 0, 500],
  elevation: [100, 200, 900],
  long: [10, 200, 350],
  latitude: ['north', 'south', 'south'],
  mag: [1, 2, 5],
})
const MAP = { x: { from: 'lon' }, y: { from: 'lat' }, z: { from: 'depth', reverse: true } }
const channelsWith = (change) =>
  Object.fromEntries(Object.entries({ ...MAP, ...change }).filter(([, encoding]) => encoding))

test.each([
  ['a map with depth', {}],
  ['a flat map', { z: undefined }],
  ['a map at a constant height', { z: { value: 0.5 } }],
  ['swapped axes', { x: MAP.y, y: MAP.x }],
  ['depth along y', { y: MAP.z, z: MAP.y }],
  ['a symlog depth', { z: { ...MAP.z, scale: 'symlog' } }],
  ['a square-root longitude', { x: { ...MAP.x, scale: 'sqrt' } }],
  ['an identity scale', { x: { ...MAP.x, scale: 'identity' } }],
  ['a domain and a label', { y: { ...MAP.y, domain: [-90, 90], label: 'North', reverse: true } }],
  ['a range', { x: { ...MAP.x, range: [0, 3] } }],
])('on %s, a coast lies where a row at sea level does', (_, change) => {
  const view = { channels: channelsWith(change) }
  const mappings = placeCoastlines(view, table).mappings.map(({ from, ...rest }) => ({
    ...rest,
    from: from instanceof Code ? from.value : from,
  }))
  const coast = new GlyphObject({
    data: [{ longitude: 20, latitude: 10 }],
    mappings,
    backdrop: true,
  })
  const rows = new GlyphObject({ data: table, mappings: mappingsOf(view) })
  const alone = rows.getGlyphPosition(1)
  new SpaceObject().add(rows, coast)
  expect(rows.getGlyphPosition(1)).toEqual(alone)
  expect(coast.getGlyphPosition(0).distanceTo(alone)).toBeLessThan(1e-6)
})

test.each([
  ['another column on x', { x: { from: 'mag' } }, 'longitude and latitude'],
  ['nothing on y', { y: undefined }, 'longitude and latitude'],
  ['a latitude of words', { y: { from: 'latitude' } }, 'longitude and latitude'],
  ['longitudes up to 360', { x: { from: 'long' } }, '−180 to 180'],
  ['another column on z', { z: { from: 'mag' } }, 'a depth, an altitude or nothing on Z'],
  ['a logarithmic depth', { z: { ...MAP.z, scale: 'log' } }, 'scale with no levels on Z'],
  ['an ordinal longitude', { x: { ...MAP.x, scale: 'ordinal' } }, 'scale with no levels on X'],
  ['a quantile latitude', { y: { ...MAP.y, scale: 'quantile' } }, 'scale with no levels on Y'],
  ['levels', { x: { ...MAP.x, levels: 4 } }, 'scale with no levels on X'],
  ['heights that are all above the sea', { z: { from: 'elevation' } }, 'includes 0'],
  ['a domain below the sea', { z: { ...MAP.z, domain: [100, 600] } }, 'includes 0'],
])('with %s there are no coastlines, and a reason', (_, change, reason) => {
  expect(placeCoastlines({ channels: channelsWith(change) }, table)).toEqual({
    obstacle: expect.stringContaining(reason),
  })
})

test('a domain that reaches down to the sea brings the coastlines back', () => {
  const channels = channelsWith({ z: { from: 'elevation', domain: [0, 900] } })
  expect(placeCoastlines({ channels }, table).mappings).toHaveLength(3)
})
