import { describe, type Problem } from '#core'

/** The user's own text, as `describe` quotes it. A long one ends in an ellipsis, with no quote. */
const QUOTED = /"(?:\\.|[^"\\]){0,58}"|"(?:\\.|[^"\\])*?…/.source
const FIRST_SENTENCE = new RegExp(`^(?:${QUOTED}|.)*?(?=\\.?$|\\. )`, 's')

/**
 * What a reader of the picture is told of a problem. A message states the fact in its first sentence,
 * and the rest is advice for the programmer. `label` is set where the fact follows one.
 */
export function factOf({ code, label, message }: Problem): { label?: string; fact: string } {
  // What follows the colon is the loader's error.
  if (code === 'step-failed') return { fact: message.split(':')[0] }
  const start = `${describe(label)}: `
  const labelled = message.startsWith(start)
  const text = labelled ? message.slice(start.length) : message
  return { label: labelled ? label : undefined, fact: FIRST_SENTENCE.exec(text)?.[0] ?? text }
}
