import { setTimeout as sleep } from 'node:timers/promises'

/**
 * Opens `url` in a new tab of a Playwright context. Waits for the selector `ready`, for the network
 * to rest, and then for `wait` milliseconds. The page's errors are printed after its `name`.
 */
export async function loadPage(context, { name, url, ready }, wait) {
  const page = await context.newPage()
  page.setDefaultTimeout(120_000)
  page.on('pageerror', (error) => console.error(`${name}: ${error.message}`))
  page.on('console', (line) => line.type() === 'error' && console.error(`${name}: ${line.text()}`))
  await page.goto(url)
  await page.waitForSelector(ready, { state: 'attached' })
  await page.waitForLoadState('networkidle')
  await sleep(wait)
  return page
}
