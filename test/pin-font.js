import url from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url'

// Guides measure their text to choose their ticks and to make room, and their default font is the
// system's. So every browser test gets the font that the explorer ships, loaded before it starts.
const font = new FontFace('TestFont', `url(${url})`, { weight: '100 900' })
document.fonts.add(await font.load())

// `system-ui` cannot be redefined, and some components name it in an inline style. A test that is
// about fonts can override this with an `!important` rule of its own.
const style = document.head.appendChild(document.createElement('style'))
style.textContent = '* { font-family: TestFont !important }'
