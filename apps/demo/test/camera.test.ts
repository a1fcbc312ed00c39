import { expect, test } from 'vitest'
import { writeView } from '../src/view/view-file.js'
import { explorerSite, SMALL } from './explorer-site.js'
import { eventually } from './visit.js'

const open = explorerSite()

const CSV = 'a,b,c,year\n0,0,0,1\n4,1,3,1\n2,4,4,2\n'
const channels = { x: { from: 'a' }, y: { from: 'b' }, z: { from: 'c' }, time: { from: 'year' } }

async function openRows(options) {
  const app = await open('#example=plate', { viewport: SMALL, ...options })
  await app.page.locator('.picture').waitFor()
  const view = writeView({ data: { file: 'rows.csv' }, channels, selected: [1, 2] })
  await app.drop({ 'rows.csv': CSV, 'rows.view.json': view })
  await app.page.getByText('2 rows selected').waitFor()
  const turntable = app.page.getByRole('button', { name: 'Turntable' })
  const pose = async () => JSON.parse(await app.saved('Save view')).pose
  return { ...app, turntable, pose }
}

test('a selected row is flown to, at once under reduced motion, unless it is not drawn', async () => {
  const app = await openRows({ reducedMotion: 'reduce' })
  expect(await app.turntable.isDisabled()).toBe(true)
  await app.click('Fly to row 1')
  // Each axis runs from 0 to 4, over a box from −1 to 1.
  expect((await app.pose()).target).toEqual([1, -0.5, 0.5])
  await app.click('Fly to row 2')
  await eventually(() => app.text('.selection [role=alert]')).toContain('another moment')
  expect(await app.accessibilityFaults()).toEqual([])
})

test('the turntable turns until the picture is pressed, and waits for the video dialog', async () => {
  const app = await openRows()
  const isOn = () => app.turntable.getAttribute('aria-pressed')
  await app.turntable.click()
  await app.click('Export')
  await app.click('Save video…')
  await app.field('Duration').waitFor()
  expect(
    await app.page.getByRole('button', { name: 'Play', includeHidden: true }).isDisabled(),
  ).toBe(true)
  expect(await app.accessibilityFaults()).toEqual([])
  await app.click('Close')
  expect(await isOn()).toBe('true')
  await app.page.locator('canvas[data-engine]').click({ position: { x: 5, y: 5 } })
  await eventually(isOn).toBe('false')
  // The camera starts at (0.5, 0.55, 1) from its target, and goes clockwise from there.
  const { position, target } = await app.pose()
  const bearing = Math.atan2(position[0] - target[0], position[2] - target[2])
  expect(bearing).not.toBeCloseTo(Math.atan2(0.5, 1), 2)

  const loaded = await app.page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  )
  expect(loaded.filter((name) => name.includes('encode-video'))).toEqual([])
})
