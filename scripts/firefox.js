import { defineBrowserProvider } from '@vitest/browser'
import { browserOnPath, isProgram } from './programs.js'

/** Puppeteer turns off updates, telemetry and safe browsing. These are the requests that remain. */
const NO_BACKGROUND_NETWORKING = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  // Whatever a later version adds finds no host but localhost. Mode 5 is no DNS over HTTPS.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
}

/** The Firefox that `FIREFOX_PATH` names, or else one on the PATH, if there is any. */
export function findFirefox() {
  const named = process.env.FIREFOX_PATH
  if (!named) return browserOnPath(['firefox-esr', 'firefox'])
  if (isProgram(named)) return named
  throw new Error(`FIREFOX_PATH is "${named}", which is no program. Correct or unset it.`)
}

/**
 * Lets Vitest run in the machine's own Firefox, which has WebGL2 only with a display. It uses
 * Puppeteer, because Playwright needs a patched Firefox, or commands that the ESR does not have.
 */
export const firefox = () => defineBrowserProvider({ name: 'firefox', providerFactory })

function providerFactory() {
  const pages = new Map()
  let launching
  return {
    name: 'firefox',
    supportsParallelism: false,
    getCommandsContext: (session) => ({ page: pages.get(session) }),
    async openPage(session, url) {
      const browser = await (launching ??= launch())
      const page = await browser.newPage()
      pages.set(session, page)
      await page.goto(url, { timeout: 0 })
    },
    async close() {
      // A launch that failed has been reported by `openPage`.
      const browser = await launching?.catch(() => undefined)
      await browser?.close()
    },
  }
}

async function launch() {
  const executablePath = findFirefox()
  if (!executablePath) throw new Error('Found no Firefox. Install it, or set FIREFOX_PATH.')
  const { default: puppeteer } = await import('puppeteer-core')
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    timeout: 180_000,
    defaultViewport: { width: 1000, height: 800 },
    extraPrefsFirefox: { ...NO_BACKGROUND_NETWORKING, 'webgl.force-enabled': true },
    // Without it, a release of Firefox ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  })
}
