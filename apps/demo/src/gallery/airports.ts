import { group, sum } from 'd3-array'
import { geoOutline, toTable } from 'glyphfield/core'
import type { ReadOptions } from 'glyphfield/io'
import { mesh } from 'topojson-client'
import airportsUrl from 'vega-datasets/data/airports.csv?url'
import routesUrl from 'vega-datasets/data/flights-airport.csv?url'
import bordersUrl from 'vega-datasets/data/us-10m.json?url'
import type { Example } from './example.js'
import { readRows } from './rows.js'

type Place = { longitude: number; latitude: number }
type Airport = Place & { iata: string; name: string; city: string; state: string }
type Route = { origin: string; destination: string; count: number }

/** The flights are those of 2008, a leap year. */
const DAYS = 366
/** The fewest flights a day that an airport or a route needs in order to be drawn. */
const LEAST_FLIGHTS = 10
const EARTH_RADIUS_KM = 6371
/** The bounds of the 48 contiguous states. */
const [WEST, EAST, SOUTH, NORTH] = [-125, -66.5, 24, 50]

const isContiguous = ({ longitude, latitude }: Place) =>
  longitude > WEST && longitude < EAST && latitude > SOUTH && latitude < NORTH

/** Along a great circle, by the haversine formula. */
export function distanceKm(a: Place, b: Place): number {
  const radians = (degrees: number) => (degrees * Math.PI) / 180
  const haversine = (degrees: number) => Math.sin(radians(degrees) / 2) ** 2
  const narrowing = Math.cos(radians(a.latitude)) * Math.cos(radians(b.latitude))
  const total =
    haversine(b.latitude - a.latitude) + narrowing * haversine(b.longitude - a.longitude)
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(total))
}

async function readNetwork(options: ReadOptions) {
  const all = await readRows<Airport>(airportsUrl, options)
  const routes = await readRows<Route>(routesUrl, options)
  const byCode = Object.fromEntries(all.map((airport) => [airport.iata, airport]))
  const departures = group(routes, ({ origin }) => origin)
  const airports = Array.from(departures, ([code, own]) => {
    const { iata, name, city, state, longitude, latitude } = byCode[code]
    const count = sum(own, (route) => route.count)
    const flown = sum(own, (r) => r.count * distanceKm(byCode[code], byCode[r.destination]))
    const [flights, distance] = [count / DAYS, flown / count].map(Math.round)
    return { iata, name, city, state, longitude, latitude, flights, routes: own.length, distance }
  })
  const drawn = airports.filter((each) => isContiguous(each) && each.flights >= LEAST_FLIGHTS)
  return { airports: drawn, routes }
}

export const airports: Example = {
  id: 'airports',
  title: 'Hubs and spokes',
  summary:
    'U.S. airports in 2008, with routes of ten flights a day or more. Coastal hubs fly farthest.',
  credit: 'FAA, Bureau of Transportation Statistics and Census Bureau, from vega-datasets',
  look: {
    up: 'z',
    aspect: [2, 1.15, 0.4],
    glyphSize: 0.1,
    viewFrom: [-0.1, 1, 1],
    tooltipTitle: 'name',
    channels: {
      x: { from: 'longitude', domain: [WEST, EAST], label: 'Longitude' },
      y: { from: 'latitude', domain: [SOUTH, NORTH], label: 'Latitude' },
      z: { from: 'flights', label: 'Flights a day' },
      size: { from: 'routes', label: 'Destinations' },
      color: { from: 'distance', scheme: 'turbo', domain: [0, 2000], label: 'Mean flight (km)' },
      key: { from: 'iata', label: 'Code' },
    },
    marks: [
      {
        mark: 'links',
        data: { example: 'airports', table: 'routes' },
        ends: ['origin', 'destination'],
        width: 1,
        opacity: 0.55,
      },
      { mark: 'dropLines', at: 0, width: 2 },
      { mark: 'labels', from: 'city', priority: 'flights', max: 12 },
    ],
    layers: [
      {
        data: { example: 'airports', table: 'states' },
        channels: { x: { from: 'longitude' }, y: { from: 'latitude' }, z: { at: 0 } },
        glyphs: false,
        backdrop: true,
        marks: [{ mark: 'lines', by: 'part', color: 'gray', width: 1 }],
      },
    ],
  },
  load: async (options) => toTable((await readNetwork(options)).airports),
  tables: {
    async routes(options) {
      const { airports, routes } = await readNetwork(options)
      const codes = new Set(airports.map(({ iata }) => iata))
      // The file lists each route in both directions.
      const oneWay = routes.filter(({ origin, destination }) => origin < destination)
      const busy = oneWay.filter(({ count }) => count / DAYS >= LEAST_FLIGHTS)
      return toTable(busy.filter((r) => codes.has(r.origin) && codes.has(r.destination)))
    },
    async states({ signal }) {
      const response = await fetch(bordersUrl, { signal })
      if (!response.ok) throw new Error(`${bordersUrl} gave the status ${response.status}.`)
      const topology = (await response.json()) as Parameters<typeof mesh>[0]
      return geoOutline(mesh(topology, topology.objects.states as Parameters<typeof mesh>[1]))
    },
  },
}
