// Times the main thread's work for a camera move among many labels, and for a full repack.
import { mean, median, quantile } from 'd3-array'
import { labelsMark } from 'glyphfield/three'
import { create, optionsOf } from '../src/contenders/glyphfield.js'
import { makeScene, randomColumn } from '../src/scene.js'
import { Surface } from '../src/surface.js'
import { viewAt } from '../src/view.js'
import { pause, timed } from '../src/work/sample.js'

const MOVES = 300
const REPACKS = 7

async function measure(rows: number) {
  const surface = new Surface()
  surface.dropDraws()
  const scene = makeScene({}, rows)
  const { field, draw } = create(surface, scene)

  /** Times a change and the frame that shows it. `ready` does what the n-th needs, untimed. */
  async function time(count: number, ready: (n: number) => () => void) {
    const samples = []
    for (let n = 0; n < count; n++) {
      const change = ready(n)
      await pause()
      surface.finish()
      samples.push(timed(change))
    }
    const figures = { median: median(samples), mean: mean(samples), '95%': quantile(samples, 0.95) }
    return { ...figures, first: samples[0] }
  }
  const orbit = (zoomed: boolean) => {
    draw(viewAt(-1, zoomed))
    return time(MOVES, (n) => () => draw(viewAt(n, zoomed)))
  }

  draw(viewAt(0))
  const repack = await time(REPACKS, (n) => {
    const columns = { ...scene.columns }
    Object.keys(columns).forEach((name, k) => {
      columns[name] = randomColumn(rows, 10 * n + k + 10, 'xyz'.includes(name) ? -1 : 0)
    })
    return () => {
      field.update(optionsOf({ ...scene, columns }))
      draw(viewAt(0))
    }
  })
  field.update(optionsOf(scene))
  const plain = await orbit(false)

  const names = Array.from({ length: rows }, (_, row) => `Row ${row}`)
  const marks = [labelsMark({ from: names, priority: 'kind' })]
  const adding = await time(1, () => () => {
    field.update({ ...optionsOf(scene), marks })
    draw(viewAt(0))
  })
  return {
    'full repack, no labels': repack,
    'camera move, no labels': plain,
    'adding the labels': adding,
    'camera move': await orbit(false),
    'camera move, inside the field': await orbit(true),
  }
}

Object.assign(window, {
  outcome: measure(Number(new URLSearchParams(location.search).get('rows'))),
})
