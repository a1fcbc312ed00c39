import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import GithubSlugger from 'github-slugger'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toString } from 'mdast-util-to-string'
import { root } from './project.js'

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i
const HTML_COMMENT = /<!--.*?-->/gs
const HTML_LINK = /\s(?:href|src|srcset)\s*=\s*["']?([^"'\s>]+)/gi
const HTML_ANCHOR = /\s(?:id|name)\s*=\s*["']?([^"'\s>]+)/gi

/** The README, CONTRIBUTING.md and every page under docs. */
export function manualPages() {
  const docs = readdirSync(path.join(root, 'docs'), { recursive: true })
  return ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => path.join('docs', name))]
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.join(root, name))
}

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)]
const nodesOf = (page) => descendants(fromMarkdown(readFileSync(page, 'utf8')))

function attributesOf(node, pattern) {
  if (node.type !== 'html') return []
  return [...node.value.replace(HTML_COMMENT, '').matchAll(pattern)].map(([, value]) => value)
}

/** The anchors that GitHub gives a page. */
function anchorsOf(page) {
  const slugger = new GithubSlugger()
  return nodesOf(page).flatMap((node) =>
    node.type === 'heading'
      ? [slugger.slug(toString(node, { includeHtml: false, includeImageAlt: false }))]
      : attributesOf(node, HTML_ANCHOR),
  )
}

/** Text with a stray percent sign stays as it is written. */
function decode(text) {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** A page's links and images that point into the repository, with the `file` and `anchor` of each. */
export function localLinks(page) {
  return nodesOf(page).flatMap((node) =>
    (node.url === undefined ? attributesOf(node, HTML_LINK) : [node.url])
      .filter((url) => !EXTERNAL.test(url))
      .map((url) => {
        const [address, anchor = ''] = url.split('#')
        const target = decode(address.split('?')[0])
        const base = target.startsWith('/') ? root : path.dirname(page)
        const file = target ? path.join(base, target) : page
        return { url, line: node.position.start.line, file, anchor: decode(anchor) }
      }),
  )
}

/** The `line` and a `message` for each link or image of a page that leads nowhere. */
export function brokenLinks(page) {
  const anchors = new Map()
  return localLinks(page).flatMap(({ url, line, file, anchor }) => {
    if (!existsSync(file)) return [{ line, message: `${url}: there is no such file.` }]
    if (!anchor || !file.endsWith('.md')) return []
    if (!anchors.has(file)) anchors.set(file, anchorsOf(file))
    if (anchors.get(file).includes(anchor)) return []
    return [{ line, message: `${url}: ${path.basename(file)} has no such heading.` }]
  })
}
