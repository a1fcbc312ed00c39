import type { MarkChoice } from './mark-schema.js'
import type { View } from './view.js'

export const addMark = (view: View, mark: MarkChoice): View => ({
  ...view,
  marks: [...(view.marks ?? []), mark],
})

export const setMark = (view: View, index: number, mark: MarkChoice): View => ({
  ...view,
  marks: view.marks?.with(index, mark),
})

/** Keeps the marks that pass a test. With none left the glyphs come back, or nothing would show. */
export function keepMarks(view: View, test: (mark: MarkChoice, index: number) => boolean): View {
  const marks = view.marks?.filter(test)
  if (marks?.length === view.marks?.length) return view
  return marks?.length ? { ...view, marks } : { ...view, marks: undefined, glyphs: undefined }
}
