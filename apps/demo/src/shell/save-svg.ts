import { exportSvg, type SvgWarning } from 'glyphfield'
import type { Live } from '../stage/live.js'
import type { View } from '../view/view.js'
import { download } from './exports.js'

/** The library's own message names an option that the explorer does not have. */
const TOO_MANY =
  'The scene is embedded in the SVG as an image, since it has too many marks for paths. Show fewer rows to get paths.'

/** Saves the picture as an SVG, and tells how it falls short of a vector copy, if it does. */
export async function saveSvg(view: View, { field }: Live, tell: (message: string) => void) {
  const messages: string[] = []
  const onWarning = ({ code, message }: SvgWarning) =>
    messages.push(code === 'too-many-paths' ? TOO_MANY : message)
  download(view, '.svg', await exportSvg(field, { onWarning }))
  if (messages.length > 0) tell(['Saved.', ...messages].join(' '))
}
