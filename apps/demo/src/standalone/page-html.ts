import { BLOCK_TYPE } from './data-blocks.js'

/** The viewer, as `viewer-plugin.js` builds it. Both texts are safe inside their elements. */
export interface Viewer {
  readonly script: string
  readonly style: string
  /** The two texts as sources of a content security policy, such as `sha256-…`. */
  readonly scriptHash: string
  readonly styleHash: string
  /** The licences of all that the viewer bundles. */
  readonly licences: string
}

const escapeText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

/** A whole page. The title is the only text of the user's that stands outside the blocks of data. */
export function pageHtml(title: string, blocks: readonly string[], viewer: Viewer): Blob {
  const policy = [
    "default-src 'none'",
    `script-src '${viewer.scriptHash}'`,
    `style-src '${viewer.styleHash}'`,
    'font-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ]
  const start = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${escapeText(title)}</title>
<style>${viewer.style}</style>
</head>
<body>
<div id="root"><p class="page-message">If no picture appears, save this file and open it in a web browser that runs JavaScript.</p></div>
<pre id="licences" popover tabindex="0" role="region" aria-label="Licences">${escapeText(viewer.licences)}</pre>
<script type="module">${viewer.script}</script>
`
  // The script comes first so that it can report a file that has been cut short. As a module, it
  // waits for the rest.
  const data = blocks.flatMap((block) => [`<script type="${BLOCK_TYPE}">`, block, '</script>\n'])
  return new Blob([start, ...data, '</body>\n</html>\n'], { type: 'text/html' })
}
