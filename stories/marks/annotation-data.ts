import { ascending, groups, quantile } from 'd3-array'
import { readData } from 'glyphfield/io'
import incomesUrl from 'vega-datasets/data/gapminder-health-income.csv?url'

const REGION_NAMES: Record<string, string> = {
  america: 'America',
  east_asia_pacific: 'East Asia and Pacific',
  europe_central_asia: 'Europe and Central Asia',
  middle_east_north_africa: 'Middle East and North Africa',
  south_asia: 'South Asia',
  sub_saharan_africa: 'Sub-Saharan Africa',
}

/** The median and the quartiles of the countries of each region, from the Gapminder Foundation. */
export async function loadRegions() {
  const table = await readData(incomesUrl)
  const countries = Array.from({ length: table.length }, (_, i) => table.row(i))
  const regions = groups(countries, (row) => String(row.region)).map(([region, rows]) => {
    const at = (name: string, share: number) => quantile(rows, share, (row) => Number(row[name]))
    return {
      region: REGION_NAMES[region],
      income: at('income', 0.5),
      incomeLow: at('income', 0.25),
      incomeHigh: at('income', 0.75),
      health: at('health', 0.5),
      healthLow: at('health', 0.25),
      healthHigh: at('health', 0.75),
    }
  })
  return { regions: regions.sort((a, b) => ascending(a.region, b.region)) }
}

/** The lengths of bonds, in ångströms. */
const CARBON_TO_CARBON = 1.54
const CARBON_TO_HYDROGEN = 1.09

/** The directions from the middle of a tetrahedron to its corners. */
const CORNERS = [
  [1, 1, 1],
  [1, -1, -1],
  [-1, 1, -1],
  [-1, -1, 1],
].map((corner) => corner.map((part) => part / Math.sqrt(3)))

/** Adamantane, C₁₀H₁₆, with ideal angles. Its carbons are one cage of the diamond lattice. */
export function adamantane() {
  const atoms: { element: string; radius: number; position: number[] }[] = []
  const bonds: [number, number][] = []
  const add = (element: 'C' | 'H', from: number[], direction: number[], distance: number) => {
    const position = from.map((part, k) => part + distance * direction[k])
    return atoms.push({ element, radius: element === 'C' ? 0.76 : 0.31, position }) - 1
  }
  const addHydrogen = (carbon: number, direction: number[], sign: number) =>
    bonds.push([carbon, add('H', atoms[carbon].position, direction, sign * CARBON_TO_HYDROGEN)])

  const corners = CORNERS.map((corner) => add('C', [0, 0, 0], corner, CARBON_TO_CARBON))
  corners.forEach((first, i) => {
    addHydrogen(first, CORNERS[i], 1)
    // A carbon with two hydrogens bridges each pair of corners.
    for (let j = 0; j < i; j++) {
      const bridge = add('C', atoms[first].position, CORNERS[j], CARBON_TO_CARBON)
      bonds.push([first, bridge], [bridge, corners[j]])
      CORNERS.forEach((corner, k) => k !== i && k !== j && addHydrogen(bridge, corner, -1))
    }
  })
  return { atoms, bonds }
}
