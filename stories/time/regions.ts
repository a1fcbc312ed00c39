const REGIONS = [
  'South Asia',
  'Europe and Central Asia',
  'Sub-Saharan Africa',
  'America',
  'East Asia and Pacific',
  'Middle East and North Africa',
]

/** The name of the region that a row of Gapminder's data gives as a number. */
export const regionOf = ({ cluster }: { cluster?: unknown }) => REGIONS[Number(cluster)]
