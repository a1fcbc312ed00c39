import { decimalsOf, formatDate, isoParts, roundWithin } from './format.js'
import { CALENDAR, type Grain } from './grain.js'

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

const yearOf = (date: Date) => String(date.getUTCFullYear()).replace('-', '−')
const monthOf = (date: Date) => MONTHS[date.getUTCMonth()]
const dayOf = (date: Date) => `${monthOf(date)} ${date.getUTCDate()}`

/**
 * Labels for times, in the longest unit that misses none by more than its tolerance. Each label can
 * be read alone, since any of its neighbours may be left out for lack of space. `context` is what
 * they all leave out.
 */
export function dateLabels(
  times: readonly number[],
  tolerances: readonly number[],
): { texts: string[]; context?: string } {
  if (times.length < 2) return { texts: times.map(formatDate) }
  const suits = ({ floor }: Grain) => times.every((time, i) => time - floor(time) <= tolerances[i])
  const shown = suits(CALENDAR.millisecond)
    ? times.map(Math.floor)
    : times.map((time, i) => roundWithin(time, tolerances[i]))
  const dates = shown.map((time) => new Date(Math.floor(time)))
  if (suits(CALENDAR.year)) return { texts: dates.map(yearOf) }
  if (suits(CALENDAR.month)) return { texts: dates.map((d) => `${monthOf(d)} ${yearOf(d)}`) }

  const decimals = Math.max(...shown.map(decimalsOf))
  const parts = shown.map((time) => isoParts(time, decimals))
  const year = yearOf(dates[0])
  const oneYear = dates.every((date) => yearOf(date) === year)
  const days = oneYear ? dates.map(dayOf) : parts.map(({ day }) => day)
  if (suits(CALENDAR.day)) return { texts: days, context: oneYear ? year : undefined }

  let length = Infinity
  if (suits(CALENDAR.minute)) length = 'HH:MM'.length
  else if (suits(CALENDAR.second)) length = 'HH:MM:SS'.length
  const clocks = parts.map(({ clock }) => clock.slice(0, length))
  if (new Set(days).size === 1) return { texts: clocks, context: `${days[0]}, ${year}, UTC` }
  const texts = clocks.map((clock, i) => `${days[i]} ${clock}`)
  return { texts, context: oneYear ? `${year}, UTC` : 'UTC' }
}
