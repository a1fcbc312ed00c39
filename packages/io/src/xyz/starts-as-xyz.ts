const COUNT = /^\s*\d+\s*$/
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i
const ELEMENT_SYMBOL = /^[A-Z][a-z]?$/
const HIGHEST_ATOMIC_NUMBER = 118

const wordsOf = (line = '') => line.trim().split(/\s+/)

/**
 * Whether text is chemistry's XYZ: a count of atoms, a comment, and a line for each atom. Point
 * clouds are called `.xyz` too, and may also start with a count, but they are plain columns.
 */
export function startsAsXyz(head: string, name: string): boolean {
  const [count, comment = '', atom] = head.split(/\r\n?|\n/, 3)
  if (!COUNT.test(count)) return false
  if (/\bProperties\s*=\s*"?\w+:[SRIL]:\d/i.test(comment)) return true

  const [element, ...numbers] = wordsOf(atom)
  if (numbers.length < 3 || !numbers.slice(0, 3).every((word) => NUMBER.test(word))) return false
  const above = wordsOf(comment)
  const isAsWide = above.length === numbers.length + 1
  // The second line is no comment if it is a row of data, or names the columns.
  const isRow = isAsWide && above.slice(1).every((word) => NUMBER.test(word))
  if (!/\.(ext)?xyz$/i.test(name)) {
    return !isRow && !/\bx\s+y\s+z\b/i.test(comment) && ELEMENT_SYMBOL.test(element)
  }
  if (!NUMBER.test(element)) return !isRow
  const isAtomicNumber = /^[1-9]\d*$/.test(element) && Number(element) <= HIGHEST_ATOMIC_NUMBER
  return isAtomicNumber && numbers.length === 3 && !isAsWide
}
