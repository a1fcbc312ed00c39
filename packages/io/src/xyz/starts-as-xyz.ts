const COUNT = /^\s*\d+\s*$/
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i
/** A symbol that may be numbered, as in `C12`. */
const ATOM_LABEL = /^[A-Z][A-Za-z]?\d*$/
/** The elements, with deuterium and the dummy atom X. */
const SYMBOLS = new Set(
  `H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr
  Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm
  Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No
  Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og D X`.split(/\s+/),
)
const HIGHEST_ATOMIC_NUMBER = 118

const wordsOf = (line = '') => line.trim().split(/\s+/)

/**
 * Whether text is chemistry's XYZ: a count of atoms, a comment, and a line for each atom. Point
 * clouds are called `.xyz` too, and may also start with a count, but they are plain columns.
 */
export function startsAsXyz(head: string, name: string): boolean {
  const [count, comment = '', ...atoms] = head.trim().split(/\r\n?|\n/)
  if (!COUNT.test(count)) return false
  if (/\bProperties\s*=\s*"?\w+:[SRIL]:\d/i.test(comment)) return true

  const isNamed = /\.(ext)?xyz$/i.test(name)
  const [element, ...numbers] = wordsOf(atoms[0])
  const above = wordsOf(comment)
  if (numbers.length < 3 || !numbers.slice(0, 3).every((word) => NUMBER.test(word))) {
    // The file may have been cut before the end of its first atom.
    return isNamed && atoms.length < 2 && !NUMBER.test(element) && !NUMBER.test(above[0])
  }
  const isAsWide = above.length === numbers.length + 1
  // The second line is no comment if it is a row of data, or names the columns.
  const startsAlike = !SYMBOLS.has(element) || ATOM_LABEL.test(above[0])
  const isRow = isAsWide && startsAlike && above.slice(1).every((word) => NUMBER.test(word))
  if (!isNamed) {
    // The last line of the head may be cut.
    const whole = atoms.slice(0, Math.max(1, Math.min(Number(count), atoms.length - 1)))
    const areAtoms = whole.every((line) => SYMBOLS.has(wordsOf(line)[0]))
    return areAtoms && !isRow && !/\bx\s+y\s+z\b/i.test(comment)
  }
  if (!NUMBER.test(element)) return !isRow
  const isAtomicNumber = /^[1-9]\d*$/.test(element) && Number(element) <= HIGHEST_ATOMIC_NUMBER
  return isAtomicNumber && numbers.length === 3 && !isAsWide
}
