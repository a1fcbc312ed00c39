import { geoOutline } from 'glyphfield/core'
import { readData } from 'glyphfield/io'
import { feature } from 'topojson-client'
import airportsUrl from 'vega-datasets/data/airports.csv?url'
import birdsUrl from 'vega-datasets/data/bird-migration.csv?url'
import capitalsUrl from 'vega-datasets/data/us-state-capitals.json?url'
import worldUrl from 'vega-datasets/data/world-110m.json?url'
import { loadQuakes, type Rows } from '../guides/data.js'

/** The world's coastlines, from Natural Earth. */
async function loadCoast() {
  const world = (await (await fetch(worldUrl)).json()) as Parameters<typeof feature>[0]
  return geoOutline(feature(world, world.objects.land))
}

export async function loadQuakesAndCoast() {
  return { ...(await loadQuakes()), coast: await loadCoast() }
}

/** The daily centres of ten migrating species, which La Sorte and Fink estimated from eBird. */
export async function loadBirdsAndCoast() {
  return { birds: await readData(birdsUrl), coast: await loadCoast() }
}

/** The airports and the state capitals of the contiguous United States. */
export async function loadPlaces() {
  const inside = (longitude: unknown, latitude: unknown) =>
    Math.abs(Number(longitude) + 96) < 30 && Math.abs(Number(latitude) - 37) < 13
  const table = await readData(airportsUrl)
  const airports = Array.from({ length: table.length }, (_, i) => table.row(i))
  const capitals = (await (await fetch(capitalsUrl)).json()) as Rows
  return {
    airports: airports.filter((row) => inside(row.longitude, row.latitude)),
    capitals: capitals.filter((row) => inside(row.lon, row.lat)),
  }
}
