/** How a number is written. These are numbers so that they can be stored in typed arrays. */
export const NumberKind = {
  /** Not a number at all. */
  NONE: 0,
  /** Digits with no decimal mark, such as 12 or 1e3. */
  WHOLE: 1,
  /** Digits with a leading zero, such as 007. */
  PADDED: 2,
  /** A whole number with more digits than a double holds exactly. */
  HUGE: 3,
  /** A number with a decimal point, such as 1.5. */
  POINT: 4,
  /** A number with a decimal comma, such as 1,5. */
  COMMA: 5,
  /** A number such as 1.234, whose point may start decimals or separate thousands. */
  POINT_OR_THOUSANDS: 6,
  /** A number such as 1,234, whose comma may start decimals or separate thousands. */
  COMMA_OR_THOUSANDS: 7,
} as const

export type NumberKind = (typeof NumberKind)[keyof typeof NumberKind]
