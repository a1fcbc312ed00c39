import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { chromiumOptions } from './scripts/chromium.js'
import { firefox } from './scripts/firefox.js'
import { freePort } from './scripts/free-port.js'
import { manifest } from './scripts/project.js'
import { isOnlyThirdPartyNoise } from './test/third-party-noise.js'
import { sourceAliases } from './vite.source.js'

const BROWSER_TESTS = '{packages,apps,stories,test}/**/*.browser.test.{ts,tsx}'
const IGNORED = ['**/node_modules/**', '**/dist/**']

// A dependency that Vite discovers during a run reloads the page under the test. So discovery is
// off: these are bundled beforehand, and any other is served as it is, which suits ES modules only.
const PREBUNDLED = [
  ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react-dom/client',
  'react-dom/server',
  '@react-three/xr',
  '@storybook/react-vite',
  '@testing-library/dom',
  '@testing-library/react',
  'axe-core',
  'fast-check',
  'iwer',
  'd3-color',
  'd3-scale-chromatic',
]

// Serving the dependencies' source maps, several megabytes each, takes seconds of every run.
const emptySourceMaps = {
  name: 'empty-source-maps',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.fileName.endsWith('.map')) file.source = '{"version":3,"sources":[],"mappings":""}'
    }
  },
}

// Each run has its own cache and port, so several can share a checkout.
const cacheDir = fileURLToPath(new URL(`./node_modules/.vite/run-${process.pid}`, import.meta.url))
process.once('exit', () => rmSync(cacheDir, { recursive: true, force: true }))

/** The browser, which is Chromium unless `npm run test:firefox` has set `TEST_BROWSER`. */
async function browserSettings() {
  if (process.env.TEST_BROWSER === 'firefox') {
    return { provider: firefox(), headless: false, ui: false, instances: [{ browser: 'firefox' }] }
  }
  const chromium = await chromiumOptions()
  const provider = playwright({
    // Hinting rounds the widths of letters, by rules that differ between builds and machines.
    launchOptions: { ...chromium, args: [...chromium.args, '--font-render-hinting=none'] },
    // The same on every machine, and far from English and UTC: no output may depend on either.
    contextOptions: { locale: 'de-DE', timezoneId: 'Pacific/Chatham' },
  })
  return { provider, headless: true, instances: [{ browser: 'chromium' }] }
}

export default defineConfig({
  plugins: [react()],
  resolve: { alias: sourceAliases },
  cacheDir,
  publicDir: '.storybook/public',
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    setupFiles: ['test/seed.js'],
    onConsoleLog: (log) => !isOnlyThirdPartyNoise(log),
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{packages,apps,scripts,test}/**/*.test.{js,ts,tsx}'],
          exclude: [...IGNORED, BROWSER_TESTS],
          // Node loads fiber's CommonJS build, and three warns that it is loaded by `require`.
          execArgv: ['--disable-warning=THREE_CJS_DEPRECATED'],
        },
      },
      {
        extends: true,
        optimizeDeps: {
          include: PREBUNDLED,
          noDiscovery: true,
          rolldownOptions: { plugins: [emptySourceMaps] },
        },
        test: {
          name: 'browser',
          include: [BROWSER_TESTS],
          exclude: IGNORED,
          setupFiles: ['test/pin-font.js'],
          fileParallelism: false,
          browser: {
            enabled: true,
            api: { port: await freePort() },
            connectTimeout: 180_000,
            screenshotFailures: false,
            viewport: { width: 900, height: 700 },
            // The real mouse, which Playwright and Puppeteer drive alike.
            commands: { mouse: ({ page }, action, x, y) => page.mouse[action](x, y) },
            ...(await browserSettings()),
          },
        },
      },
    ],
  },
})
