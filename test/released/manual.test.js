import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/project.js'

test("the released manual's examples compile against today's types", { timeout: 300_000 }, () => {
  const folder = path.join(root, 'test/released/manual')
  const pages = readdirSync(folder).map((name) => path.join(folder, name))
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['scripts/check-docs.js', ...pages],
    { cwd: root, encoding: 'utf8' },
  )
  expect(status, stderr).toBe(0)
  expect(stdout).toMatch(/^39 code blocks/)
})
