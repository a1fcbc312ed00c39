import * as Ascii from './ascii.js'

const { COLON, MINUS, NINE, PERIOD, SPACE, UPPER_T, UPPER_Z, ZERO } = Ascii

/**
 * A date in milliseconds, with the day read first and with the month read first. Each is NaN if
 * invalid.
 */
export interface ParsedDate {
  readonly dmy: number
  readonly mdy: number
  /** Whether the year has two digits, which stand for 1969 to 2068. */
  readonly shortYear?: boolean
  /** Whether points stand between its parts, which mostly means that the day is first. */
  readonly dotted?: boolean
}

const DAY_MILLISECONDS = 864e5
const DAYS_IN_400_YEARS = 146_097

const encoder = new TextEncoder()
const scratch = new Uint8Array(256)

const NO_DATE: ParsedDate = { dmy: NaN, mdy: NaN }
const MONTHS =
  'january february march april may june july august september october november december'.split(' ')

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i
const TIME =
  /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([AP]M)? ?(?:Z|UTC|GMT)? ?(?:([+-])(\d\d):?(\d\d)?)?(?: \(.*\))?$/i
const YEAR_FIRST = /^(\d{4}|[+-]\d{6})([-/.])(\d\d?)\2(\d\d?)$/
const YEAR_MONTH = /^((?:1[6-9]|2[01])\d\d)-(\d\d)$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/
const DAY_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?,?[-/ ]?(\d{4}|\d\d)$/i
const NAME_DAY = /^([a-z]{3,9})\.?[-/ ](?:(\d\d?)(?:st|nd|rd|th)?,?[-/ ])?(\d{4})$/i

/** Midnight UTC of a day of the calendar, or NaN if there is no such day. */
function midnight(year: number, month: number, day: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  // Odd months have 31 days up to July, and even ones from August.
  const days = month === 2 ? 28 + Number(leap) : 30 + ((month + (month >> 3)) & 1)
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= days)) return NaN
  // Date.UTC takes years below 100 for the 1900s. The calendar repeats every 400 years.
  if (year >= 0 && year < 100)
    return Date.UTC(year + 400, month - 1, day) - DAYS_IN_400_YEARS * DAY_MILLISECONDS
  return Date.UTC(year, month - 1, day)
}

const sinceMidnight = (hour: number, minute: number, second: number) =>
  hour <= 24 && minute < 60 && second < 61
    ? (hour * 60 + minute) * 6e4 + Math.round(second * 1e6) / 1e3
    : NaN

const monthOf = (name: string) =>
  MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1
const yearOf = (digits: string) =>
  digits.length > 2 ? Number(digits) : Number(digits) + (Number(digits) < 69 ? 2000 : 1900)

/** Reads the usual spellings of a date and time. A time with no zone is in UTC. */
export function readDate(cell: string): ParsedDate {
  if (cell.length < 6 || cell.length > 80 || !/\d\d/.test(cell)) return NO_DATE
  const iso = scanIsoDate(scratch, 0, encoder.encodeInto(cell, scratch).written)
  if (!Number.isNaN(iso)) return { dmy: iso, mdy: iso }
  const text = cell.replace(/\s+/g, ' ').replace(WEEKDAY, '')
  const clock = TIME.exec(text)
  const time = clock ? timeOf(clock) : 0
  const date = clock ? text.slice(0, clock.index) : text
  const unambiguous = (day: number, shortYear = false) => ({
    dmy: day + time,
    mdy: day + time,
    shortYear,
  })

  let parts: RegExpExecArray | null
  if ((parts = YEAR_FIRST.exec(date))) {
    const [, year, , month, day] = parts
    return unambiguous(midnight(+year, +month, +day))
  }
  if ((parts = YEAR_MONTH.exec(date))) {
    const [, year, month] = parts
    return unambiguous(midnight(+year, +month, 1))
  }
  if ((parts = NAME_DAY.exec(date))) {
    const [, month, day = '1', year] = parts
    return unambiguous(midnight(+year, monthOf(month), +day))
  }
  if ((parts = DAY_NAME.exec(date))) {
    const [, day, month, year] = parts
    return unambiguous(midnight(yearOf(year), monthOf(month), +day), year.length === 2)
  }
  if (!(parts = YEAR_LAST.exec(date))) return NO_DATE
  const [, first, separator, second, year] = parts
  const shortYear = year.length === 2
  // Text such as 1.2.10 is a version number.
  if (shortYear && separator !== '/' && first.length + second.length < 4) return NO_DATE
  const dmy = midnight(yearOf(year), +second, +first)
  const mdy = midnight(yearOf(year), +first, +second)
  return { dmy: dmy + time, mdy: mdy + time, shortYear, dotted: separator === '.' }
}

function timeOf([
  ,
  hour,
  minute,
  second = '0',
  meridiem,
  sign,
  zoneHour,
  zoneMinute = '0',
]: string[]) {
  if (meridiem && +hour > 12) return NaN
  const hours = meridiem ? (+hour % 12) + (/p/i.test(meridiem) ? 12 : 0) : +hour
  const zone = sign ? Number(`${sign}1`) * sinceMidnight(+zoneHour, +zoneMinute, 0) : 0
  return sinceMidnight(hours, +minute, Number(second.replace(',', '.'))) - zone
}

function digitsAt(bytes: Uint8Array, start: number, count: number): number {
  let value = 0
  for (let at = start; at < start + count; at++) {
    if (!(bytes[at] >= ZERO && bytes[at] <= NINE)) return NaN
    value = value * 10 + bytes[at] - ZERO
  }
  return value
}

/**
 * Parses `YYYY-MM-DD` and `YYYY-MM-DDThh:mm:ss.fffZ`, whose fraction and Z are optional, without
 * making a string. Gives NaN for any other form.
 */
export function scanIsoDate(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start - (bytes[end - 1] === UPPER_Z ? 1 : 0)
  if (length < 10 || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return NaN
  const day = midnight(
    digitsAt(bytes, start, 4),
    digitsAt(bytes, start + 5, 2),
    digitsAt(bytes, start + 8, 2),
  )
  if (end - start === 10) return day
  const fraction = length > 20 && length < 30 && bytes[start + 19] === PERIOD ? length - 20 : 0
  if (length !== 19 && fraction === 0) return NaN
  const joined = bytes[start + 10] === UPPER_T || bytes[start + 10] === SPACE
  if (!joined || bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return NaN
  const second =
    digitsAt(bytes, start + 17, 2) + digitsAt(bytes, start + 20, fraction) / 10 ** fraction
  return day + sinceMidnight(digitsAt(bytes, start + 11, 2), digitsAt(bytes, start + 14, 2), second)
}
