import { airports } from './airports.js'
import { attractor } from './attractor.js'
import { cars } from './cars.js'
import { chaos } from './chaos.js'
import { charges } from './charges.js'
import { climates } from './climates.js'
import { earthquakes } from './earthquakes.js'
import { employment } from './employment.js'
import type { Example } from './example.js'
import { gapminder } from './gapminder.js'
import { lives } from './lives.js'
import { orbital } from './orbital.js'
import { penguins } from './penguins.js'
import { plate } from './plate.js'
import { quakeMap } from './quake-map.js'
import { ripple } from './ripple.js'
import { seattle } from './seattle.js'
import { vortex } from './vortex.js'
import { whirl } from './whirl.js'

/** What the gallery lists. The explorer opens on the first. */
export const GALLERY: readonly Example[] = [
  cars,
  airports,
  whirl,
  lives,
  plate,
  orbital,
  quakeMap,
  employment,
  penguins,
  seattle,
  climates,
  chaos,
]

/** A link to a released example must draw what it drew, so a new look gets a new id. */
const UNLISTED = [earthquakes, gapminder, vortex, ripple, charges, attractor]

/** All that can be opened, starting with the gallery. */
export const EXAMPLES: readonly Example[] = [...GALLERY, ...UNLISTED]
