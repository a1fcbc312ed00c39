import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliDecompressSync } from 'node:zlib'
import { browserOnPath, isProgram } from './programs.js'

const require = createRequire(import.meta.url)
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const FLAGS = ['--enable-unsafe-swiftshader', '--disable-quic']
const LLVMPIPE_FLAGS = ['--use-gl=angle', '--use-angle=gles-egl', '--ignore-gpu-blocklist']

/**
 * Playwright's launch options for a Chromium that draws WebGL2. It is the first there is of:
 * `CHROMIUM_PATH`, one on the PATH, the one from npm (Linux x64), and Playwright's download.
 *
 * - `CHROMIUM_PATH=npm` chooses the one from npm, even if another is on the PATH.
 * - `CHROMIUM_RENDERER=llvmpipe` draws with Mesa's software rasteriser instead of Chromium's own.
 *   On Debian, that needs the packages chromium, libgl1-mesa-dri, libegl1, libegl-mesa0 and libgles2.
 */
export async function chromiumOptions() {
  const browser = findChromium() ?? fromNpm() ?? (await fromPlaywright())
  const renderer = process.env.CHROMIUM_RENDERER
  if (!renderer) return { ...browser, args: FLAGS }
  if (renderer === 'llvmpipe') return onLlvmpipe(browser)
  throw new Error(`CHROMIUM_RENDERER is "${renderer}". Set it to "llvmpipe", or unset it.`)
}

/** The Chromium that `CHROMIUM_PATH` names, or else one on the PATH, if there is any. */
export const findChromium = () => fromSetting() ?? fromPath()

/** Chromium falls back to another renderer in silence, so this starts it once to ask. */
async function onLlvmpipe(browser) {
  const options = {
    ...browser,
    args: [...FLAGS, ...LLVMPIPE_FLAGS],
    env: { ...(browser.env ?? process.env), LIBGL_ALWAYS_SOFTWARE: '1' },
  }
  const name = await rendererName(options)
  if (name?.includes('llvmpipe')) return options
  throw new Error(
    `CHROMIUM_RENDERER is "llvmpipe", but ${browser.executablePath} ` +
      `${name ? `draws with ${name}` : 'has no WebGL2 on it'}. ` +
      "Install Mesa's EGL and GLES libraries, or choose another browser with CHROMIUM_PATH.",
  )
}

async function rendererName(options) {
  const { chromium } = await import('playwright')
  const browser = await chromium.launch(options)
  try {
    const page = await browser.newPage()
    return await page.evaluate(() => {
      const gl = document.createElement('canvas').getContext('webgl2')
      return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL)
    })
  } finally {
    await browser.close()
  }
}

function fromSetting() {
  const executablePath = process.env.CHROMIUM_PATH
  if (!executablePath) return undefined
  if (executablePath === 'npm') {
    const browser = fromNpm()
    if (browser) return browser
    throw new Error('CHROMIUM_PATH is "npm", but that build runs only on Linux x64. Unset it.')
  }
  if (isProgram(executablePath)) return { executablePath }
  throw new Error(`CHROMIUM_PATH is "${executablePath}", which is no program. Correct or unset it.`)
}

function fromPath() {
  const executablePath = browserOnPath(COMMANDS)
  return executablePath && { executablePath }
}

function fromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined
  const version = require('../package.json').devDependencies['@sparticuz/chromium']
  const home = fileURLToPath(new URL(`../node_modules/.cache/chromium-${version}`, import.meta.url))
  if (!fs.existsSync(home)) unpack(home)
  return {
    executablePath: path.join(home, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: path.join(home, 'lib'), FONTCONFIG_PATH: home },
  }
}

/** The package's own unpacker leaves out the system libraries, and races with other runs. */
function unpack(home) {
  const archives = new URL('../../bin/', import.meta.resolve('@sparticuz/chromium'))
  const inflate = (name) => brotliDecompressSync(fs.readFileSync(new URL(name, archives)))
  fs.mkdirSync(path.dirname(home), { recursive: true })
  const draft = fs.mkdtempSync(`${home}-`)
  fs.writeFileSync(path.join(draft, 'chromium'), inflate('chromium.br'), { mode: 0o755 })
  for (const name of ['swiftshader', 'al2023', 'fonts']) {
    execFileSync('tar', ['-xf', '-', '-C', draft], { input: inflate(`${name}.tar.br`) })
  }
  fs.writeFileSync(
    path.join(draft, 'fonts.conf'),
    '<fontconfig><dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir>' +
      '<cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
  )
  try {
    fs.renameSync(draft, home)
  } catch (error) {
    fs.rmSync(draft, { recursive: true })
    if (!fs.existsSync(home)) throw error
  }
}

async function fromPlaywright() {
  const { chromium } = await import('playwright')
  const executablePath = chromium.executablePath()
  if (!fs.existsSync(executablePath)) {
    const cli = path.join(require.resolve('playwright/package.json'), '../cli.js')
    execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' })
  }
  return { executablePath }
}
