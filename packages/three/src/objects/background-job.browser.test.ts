import { Object3D } from 'three'
import { expect, test } from 'vitest'
import { boundsOf, boxOf, GlyphError, nextTask } from '#core'
import { BackgroundJob, whenReady } from '../draw/background-job.js'
import { createMark } from '../draw/mark-view.js'
import { GlyphObject } from './glyph-object.js'

const TYPE = {
  name: 'Slow',
  channels: [],
  pack: () => null,
  blend: () => null,
  bounds: (display) => boxOf(boundsOf(display)),
}

/** A field whose mark works until the test lets it end, and then gives its `name` or throws it. */
function slowField() {
  const work = { mayEnd: false, steps: 0, results: [], frames: 0 }
  function* steps(name) {
    for (; !work.mayEnd; work.steps++) yield
    if (name === 'bad') throw new GlyphError('out-of-range', name)
    return name
  }
  class View extends Object3D {
    constructor(host) {
      super()
      this.job = new BackgroundJob(this, host)
    }
    show({ options }) {
      this.job.start(steps(options.name), (name) => work.results.push(name))
    }
    release() {
      this.job.pause()
    }
  }
  const field = new GlyphObject()
  field.subscribe('frame', () => work.frames++)
  const show = (name) =>
    field.update({ data: { x: [1] }, glyphs: false, marks: [createMark(TYPE, View, { name })] })
  return { field, work, show }
}

test('long work lets other tasks run, drops what is stale, and asks for a frame', async () => {
  const { field, work, show } = slowField()
  show('stale')
  await nextTask()
  show('fresh')
  const ready = whenReady(field)
  await nextTask()
  expect(work.results).toEqual([])
  Object.assign(work, { mayEnd: true, frames: 0 })
  await ready
  expect([work.results, work.frames]).toEqual([['fresh'], 1])
})

test('a wait ends though new work keeps coming', async () => {
  const { field, show } = slowField()
  show('first')
  let isReady = false
  void whenReady(field).then(() => (isReady = true))
  for (let change = 0; change < 20 && !isReady; change++) {
    show(`change ${change}`)
    await nextTask()
  }
  field.dispose()
  expect(isReady).toBe(true)
})

test('short work is done at once', () => {
  const { work, show } = slowField()
  work.mayEnd = true
  show('short')
  expect(work.results).toEqual(['short'])
})

test('a disposed field does no work until it is needed again', async () => {
  const { field, work, show } = slowField()
  show('later')
  field.dispose()
  const { steps } = work
  for (let task = 0; task < 3; task++) await nextTask()
  expect(work.steps).toBe(steps)
  work.mayEnd = true
  await whenReady(field)
  expect(work.results).toEqual(['later'])
})

test('an error in the work goes to the field, and ends the wait', async () => {
  const { field, work, show } = slowField()
  const errors = []
  field.subscribe('error', () => errors.push(field.error.message))
  show('bad')
  work.mayEnd = true
  await whenReady(field)
  expect([errors, work.results]).toEqual([[expect.stringContaining('bad')], []])
})
