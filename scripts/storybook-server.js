import { spawn } from 'node:child_process'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from './free-port.js'
import { root } from './project.js'

/** Starts Storybook on a free port, and gives its `url` and a function to `stop` it. */
export async function startStorybook() {
  const port = await freePort()
  const flags = ['--ci', '--quiet', '--no-version-updates', '--loglevel=warn', `--port=${port}`]
  const server = spawn(path.join(root, 'node_modules/.bin/storybook'), ['dev', ...flags], {
    cwd: root,
    stdio: ['ignore', 'inherit', 'inherit'],
  })
  const url = `http://localhost:${port}/`
  const stop = () => server.kill()
  for (let tries = 0; tries < 360 && server.exitCode === null; tries++) {
    if ((await fetch(`${url}index.json`).catch(() => undefined))?.ok) return { url, stop }
    await sleep(500)
  }
  stop()
  throw new Error('Storybook did not start.')
}

/** The stories and docs pages of the Storybook at `url`, by id. */
export async function storyIndex(url) {
  return (await (await fetch(new URL('index.json', url))).json()).entries
}

/** The page that shows one entry of the index alone, as `loadPage` takes it. */
export function storyPage(url, { id, type }, theme) {
  return {
    name: id,
    url: new URL(`iframe.html?id=${id}&viewMode=${type}&globals=theme:${theme}`, url).href,
    ready: '.sb-show-main :is(#storybook-root, #storybook-docs) > *, .sb-show-errordisplay',
  }
}
