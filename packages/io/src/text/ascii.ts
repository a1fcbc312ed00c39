// The codes of the ASCII characters that the readers look for in bytes. A file that loops over
// every byte copies them into constants of its own, because V8 inlines those but not imports.

export const TAB = 9
export const LF = 10
export const CR = 13
export const RECORD_SEPARATOR = 30
export const SPACE = 32
export const EXCLAMATION_MARK = 33
export const QUOTE = 34
export const HASH = 35
export const APOSTROPHE = 39
export const PLUS = 43
export const COMMA = 44
export const MINUS = 45
export const PERIOD = 46
export const SLASH = 47
export const ZERO = 48
export const NINE = 57
export const COLON = 58
export const SEMICOLON = 59
export const LESS_THAN = 60
export const EQUALS = 61
export const GREATER_THAN = 62
export const QUESTION_MARK = 63
export const UPPER_T = 84
export const UPPER_Z = 90
export const OPEN_BRACKET = 91
export const BACKSLASH = 92
export const CLOSE_BRACKET = 93
export const UNDERSCORE = 95
export const BACKTICK = 96
export const LOWER_D = 100
export const LOWER_E = 101
export const OPEN_BRACE = 123
export const PIPE = 124
export const CLOSE_BRACE = 125

/** Setting this bit turns an upper-case letter into its lower-case one. */
export const LOWER_CASE_BIT = 32
