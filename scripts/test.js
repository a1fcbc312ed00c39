// npm test. With no arguments, Turborepo runs every test, or replays a pass with the same inputs.
// Arguments go straight to Vitest, with no cache: npm test -- packages/core --project node
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { root } from './project.js'

const require = createRequire(import.meta.url)

/** Runs a package's command with Node and no shell, so that arguments need no quoting. */
function run(name, ...args) {
  const packageJson = require.resolve(`${name}/package.json`)
  const program = path.join(path.dirname(packageJson), require(packageJson).bin[name])
  const env = { TURBO_TELEMETRY_DISABLED: '1', ...process.env }
  const options = { cwd: root, env, stdio: 'inherit' }
  return spawnSync(process.execPath, [program, ...args], options).status ?? 1
}

const args = process.argv.slice(2)
process.exitCode =
  args.length > 0
    ? run('vitest', 'run', ...args)
    : run('turbo', 'run', 'test:all', '--log-prefix=none')
