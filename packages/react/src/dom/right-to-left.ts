/** The blocks of Unicode that hold Hebrew, Arabic and the other scripts that run from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/

export const hasRightToLeft = (text: string) => RIGHT_TO_LEFT.test(text)

/** Whether a text's first letter runs from right to left, which sets the direction of the whole. */
export const startsRightToLeft = (text: string) => hasRightToLeft(/\p{L}/u.exec(text)?.[0] ?? '')
