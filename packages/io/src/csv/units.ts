import { isMissingWord } from './cell-kind.js'

const IN_BRACKETS = /^[([].*[)\]]$/
/** An SI unit with any prefix, which may go on as in `m/s` or `cm3`. */
const SI_UNIT = /^[kcmµnhM]?(m|g|s|l|Pa|Hz|V|W|J|N)([/^\d²³].*)?$/
const OTHER_UNIT =
  /^([-%°]|°?[CFK]|deg[CFKT]?|degrees?(_\w+)?|rad|sec|min|hr?|yr|mo|dy|mn|ft|nmi|knots|m?bar|pp[mb]|UTC|units?)$/
/** The name of a type, or a width and a type as in USGS's `15s`. */
const TYPE =
  /^(<\w+>|(u?int|float)\d*|integer|long|double|real|numeric|str(ing)?|char(acter)?|bool(ean)?|continuous|discrete|\d+[sdn])$/i

export const isUnit = (text: string) =>
  IN_BRACKETS.test(text) || SI_UNIT.test(text) || OTHER_UNIT.test(text)

/** Whether most of the filled cells of a row are units, or most are types. */
export function isUnitsOrTypes(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean)
  const known = filled.filter((cell) => isUnit(cell) || TYPE.test(cell))
  return known.some((cell) => !isMissingWord(cell)) && known.length * 2 > filled.length
}

/** Splits at blanks, except before a unit in brackets. */
export const splitKeepingUnits = (line: string) => line.replace(/\s+/g, ' ').split(/ (?![([])/)
