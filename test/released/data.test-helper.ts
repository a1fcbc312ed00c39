// The recordings in `drawings/` were made from this data, so it must not change.

/** A number in 0…1 for each row, spread evenly. Each `step` gives another sequence. */
const spread = (row: number, step: number) => ((row * step + 7) % 101) / 100

export const QUAKES = Array.from({ length: 24 }, (_, i) => ({
  longitude: -150 + 90 * spread(i, 37),
  latitude: 10 + 50 * spread(i, 59),
  depth: 2 + 300 * spread(i, 23) ** 2,
  mag: 1 + 5 * spread(i, 71),
  gap: i === 5 ? null : 20 + 300 * spread(i, 13),
  network: ['ak', 'ci', 'nc', 'us'][i % 4],
  day: new Date(Date.UTC(2020, 0, 1 + 3 * i)),
}))

/** A whirl that rises, on a grid of 5 by 3. Nothing moves in its middle. */
export const FLOW = Array.from({ length: 15 }, (_, i) => {
  const [x, y] = [(i % 5) - 2, Math.floor(i / 5) - 1]
  return { x, y, u: -2 * y, v: x, w: 0.3 * x * y }
})

/** In VTK's order: a line, a plane, a ball, mixed signs, all negative, and a general one. */
export const STRESSES = [
  [3, 0.5, 0.5, 0, 0, 0],
  [2, 2, 0.3, 0, 0, 0],
  [2, 2, 2, 0, 0, 0],
  [2, -1.5, 0.7, 0.5, 0, 0],
  [-1, -2, -3, 0, 0.6, 0],
  [1, 2, 1.5, 0.9, -0.4, 0.3],
].map((stress, i) => ({ position: [i % 3, Math.floor(i / 3), 0.1 * i], stress }))

/** The order changes between the years, Gaul leaves and Dacia comes. */
export const COUNTRIES = [
  { year: 1990, name: 'Albion', income: 1, life: 50, people: 10, drift: [1, 0, 0] },
  { year: 1990, name: 'Baetica', income: 4, life: 60, people: 30, drift: [0, 2, 0] },
  { year: 1990, name: 'Gaul', income: 9, life: 52, people: 50, drift: [-1, 1, 0] },
  { year: 2000, name: 'Baetica', income: 8, life: 80, people: 60, drift: [2, 1, 0] },
  { year: 2000, name: 'Dacia', income: 2, life: 75, people: 40, drift: [0, -2, 0] },
  { year: 2000, name: 'Albion', income: 5, life: 55, people: 90, drift: [0, 1, 1] },
]
