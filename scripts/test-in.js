// npm run test:mesa and npm run test:firefox: the drawing and picking tests, on a rasteriser or in a
// browser that `npm test` does not use. Arguments go to Vitest, in place of the usual files.
import { spawnSync } from 'node:child_process'
import { findChromium } from './chromium.js'
import { findFirefox } from './firefox.js'
import { programsOnPath } from './programs.js'
import { root } from './project.js'
import { installSystemPackages } from './system-packages.js'

const MESA = ['libgl1-mesa-dri', 'libegl1', 'libegl-mesa0', 'libgles2']
const SCENES = 'test/scenes.browser.test.tsx'

const SETUPS = {
  mesa: {
    packages: () => [...MESA, ...(findChromium() ? [] : ['chromium'])],
    env: { CHROMIUM_RENDERER: 'llvmpipe' },
    files: ['packages/three/', 'test/released/', SCENES],
  },
  firefox: {
    packages: () => [...MESA, 'libgl1', 'xvfb', 'xauth', ...(findFirefox() ? [] : ['firefox-esr'])],
    env: { TEST_BROWSER: 'firefox' },
    // A test that sends input through Chromium's own protocol cannot be among these.
    files: [
      ...[
        'detail',
        'drawing',
        'light',
        'lines',
        'lines-pick',
        'pick',
        'scene',
        'space',
        'sprites',
        'surface',
        'isosurface',
        'annotation',
      ].map((name) => `packages/three/src/objects/${name}.browser.test.ts`),
      'test/released/three.browser.test.ts',
      SCENES,
    ],
    needsDisplay: true,
  },
}

/** The command that runs another on a display that nobody sees. Other systems open a window. */
function virtualDisplay() {
  if (process.platform !== 'linux') return []
  const [xvfbRun] = programsOnPath(['xvfb-run'])
  if (!xvfbRun) throw new Error('Found no xvfb-run, which gives Firefox a display. Install Xvfb.')
  return [xvfbRun, '--auto-servernum', '--server-args=-screen 0 1280x1024x24']
}

function run(name, args) {
  if (!Object.hasOwn(SETUPS, name)) throw new Error(`Name ${Object.keys(SETUPS).join(' or ')}.`)
  const { packages, env, files, needsDisplay } = SETUPS[name]
  installSystemPackages(packages())
  const [program, ...rest] = [
    ...(needsDisplay ? virtualDisplay() : []),
    process.execPath,
    'scripts/test.js',
    '--project=browser',
    ...(args.length > 0 ? args : files),
  ]
  const options = { cwd: root, env: { ...process.env, ...env }, stdio: 'inherit' }
  return spawnSync(program, rest, options).status ?? 1
}

try {
  process.exitCode = run(process.argv[2], process.argv.slice(3))
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
