// Writes down what the tests depend on outside the repository. Turborepo hashes the file, so a pass
// with one browser is not replayed for another, nor for the same one after an upgrade.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { chromiumOptions } from './chromium.js'
import { root } from './project.js'

/** The sorted lines that a program prints, or none if this machine does not have it. */
function linesOf(program, args, env) {
  const { stdout } = spawnSync(program, args, { env, encoding: 'utf8', maxBuffer: Infinity })
  return stdout?.split('\n').filter(Boolean).sort() ?? []
}

const { executablePath, args, env } = await chromiumOptions()
const { size, mtimeMs } = fs.statSync(executablePath)
// The executable may be a launcher that an upgrade leaves alone, so ask it too. On Windows that
// would open a window.
const version = process.platform === 'win32' ? [] : linesOf(executablePath, ['--version'], env)
const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions()

const machine = {
  system: [process.platform, process.arch, os.release()],
  node: process.version,
  locale,
  timeZone,
  browser: { executablePath, size, mtimeMs, version, args },
  fonts: linesOf('fc-list', ['--format=%{file} %{fontversion}\n'], env),
  mesa: linesOf('dpkg-query', ['--show', '*mesa*']),
}

const file = path.join(root, '.cache/machine.json')
fs.mkdirSync(path.dirname(file), { recursive: true })
fs.writeFileSync(file, JSON.stringify(machine, null, 2))
console.log(`Browser: ${[executablePath, ...version].join(', ')}`)
