import { render, screen, fireEvent } from '@testing-library/react'
import { Axes, GlyphField, GlyphView, MappingNode, timeSeries } from 'glyphfield'
import { toTable } from 'glyphfield/core'
import { BlobSource, Input, MP4, WEBM } from 'mediabunny'
import { createRef } from 'react'
import { createRoot } from 'react-dom/client'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { VideoDialog } from './video-dialog.js'

const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 20 })
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

/** Where the red pixels of a frame are, and how many of them lie on its border. */
function redOf(frame) {
  const { displayWidth: width, displayHeight: height } = frame
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  context.drawImage(frame, 0, 0)
  const { data } = context.getImageData(0, 0, width, height)
  const red = { count: 0, x: 0, onBorder: 0 }
  for (let i = 0; i < width * height; i++) {
    // Pixels that are partly covered count in part, so that the middle is finer than a pixel.
    const share = (data[4 * i] - data[4 * i + 1]) / 255
    if (share < 0.1) continue
    const [x, y] = [i % width, Math.floor(i / width)]
    red.count += share
    red.x += (share * (x - red.x)) / red.count
    if (x === 0 || y === 0 || x >= width - 2 || y === height - 1) red.onBorder++
  }
  return red
}

/** Stands in for the browser's encoder, whose codecs differ between builds. It looks at each frame. */
function fakeEncoder(codec, onFrame = () => {}) {
  const frames = []
  /** The shortest configuration of H.264: a profile and a level, and no parameter sets. */
  const description = codec === 'avc1' ? new Uint8Array([1, 66, 0, 30, 255, 224, 0]) : undefined
  class Encoder extends EventTarget {
    static isConfigSupported = async (config) => ({ supported: config.codec.startsWith(codec) })
    encodeQueueSize = 0
    constructor({ output }) {
      super()
      this.output = output
    }
    configure({ codec, width, height }) {
      this.decoderConfig = { codec, codedWidth: width, codedHeight: height, description }
    }
    encode(frame) {
      frames.push(redOf(frame))
      const { timestamp, duration } = frame
      const chunk = { type: 'key', timestamp, duration, data: new Uint8Array([0, 0, 0, 1, 101]) }
      this.output(new EncodedVideoChunk(chunk), { decoderConfig: this.decoderConfig })
      onFrame(frames.length)
    }
    async flush() {}
    close() {}
  }
  vi.stubGlobal('VideoEncoder', Encoder)
  return frames
}

/**
 * A picture with the dialog over it. The library remembers which codecs suit a size, so each test
 * has a width of its own.
 */
async function open(data, width, view = {}, children = null) {
  const [camera, field, onPoseChange] = [createRef(), createRef(), vi.fn()]
  let canvas
  const container = document.body.appendChild(document.createElement('div'))
  container.style.cssText = `width: ${width}px; height: 240px`
  const root = createRoot(container)
  root.render(
    <GlyphView
      {...view}
      {...{ onPoseChange }}
      cameraRef={camera}
      onCreated={(state) => (canvas = state)}
    >
      <GlyphField ref={field} data={data} glyphSize={0.1} shading="none">
        <MappingNode from="x" to="x" />
        <MappingNode from="z" to="z" />
        <MappingNode to="color" value="red" />
        {children}
      </GlyphField>
    </GlyphView>,
  )
  await until(() => expect(canvas && camera.current.getPose()).toBeDefined())

  const origin = { file: 'run.csv' }
  const datasets = [{ origin, table: data.times ? { series: data } : toTable(data) }]
  const scene = { datasets, view: { data: origin, channels: {}, ...view } }
  const live = { canvas, camera: camera.current, field: field.current, fields: [field.current] }
  const onClose = vi.fn(() => state())
  const dialog = render(<VideoDialog {...{ scene, live, onClose }} />)
  onTestFinished(() => {
    dialog.unmount()
    root.unmount()
    container.remove()
  })
  const files = []
  const blobs = vi.spyOn(URL, 'createObjectURL')
  vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function () {
    files.push({ name: this.download, content: blobs.mock.lastCall[0] })
  })
  const set = (label, value) =>
    fireEvent.change(screen.getByLabelText(label), { target: { value } })
  const state = () => ({
    position: live.camera.getPose().position.map((part) => part.toFixed(9)),
    target: live.camera.getPose().target,
    time: live.field.time,
    frameloop: canvas.get().frameloop,
    reports: onPoseChange.mock.calls.length,
  })
  /** Saves one second, which is 30 frames. `shows` is the place of an option in its list. */
  const save = (shows?: number) => {
    if (shows !== undefined) set('Shows', shows)
    set('Duration', 1)
    set('Size', 0)
    fireEvent.click(screen.getByRole('button', { name: 'Save video' }))
  }
  return { ...live, files, state, save, onClose }
}

async function describeFile({ name, content }) {
  const input = new Input({ source: new BlobSource(content), formats: [MP4, WEBM] })
  const track = await input.getPrimaryVideoTrack()
  const { packetCount } = await track.computePacketStats()
  const [format, seconds] = [(await input.getFormat()).name, await input.computeDuration()]
  return { name, format, packetCount, seconds, height: track.codedHeight }
}

const alertText = () => screen.getByRole('alert').textContent
const ONE_SECOND = { packetCount: 30, seconds: expect.closeTo(1, 2), height: 480 }

test('a turn from a close-up shows all the data in every frame, and loops with no seam', async () => {
  const frames = fakeEncoder('avc1')
  // The rows are at the box's corners but for one, which makes the picture lopsided.
  const data = { x: [0, 0, 1], z: [0, 1, 1] }
  const defaultPose = { position: [0, 0.5, 0.01], target: [0, 0, 0] }
  const { save, files, state } = await open(data, 120, { defaultPose, orthographic: true })
  const before = state()
  save()
  await until(() => expect(files).toHaveLength(1))
  expect(await describeFile(files[0])).toEqual({ name: 'run.mp4', format: 'MP4', ...ONE_SECOND })
  expect(state()).toEqual(before)

  const counts = frames.map(({ count }) => count)
  expect(Math.min(...counts)).toBeGreaterThan(0.8 * Math.max(...counts))
  expect(frames.map(({ onBorder }) => onBorder)).toEqual(Array(30).fill(0))
  // The middle of the glyphs goes round a circle, by 12° a frame, also from the last to the first.
  const xs = frames.map(({ x }) => x - 119.5)
  expect(Math.max(...xs)).toBeGreaterThan(20)
  for (const [i, x] of xs.entries()) {
    const expected = 2 * Math.cos(Math.PI / 15) * x - xs.at(i - 1)
    expect(Math.abs(xs[(i + 1) % 30] - expected)).toBeLessThan(1.5)
  }
})

test('a run waits for steps that load late, on steady scales, and falls back to WebM', async () => {
  const frames = fakeEncoder('vp8')
  const step = (x) => () => pause(200).then(() => ({ x: [x], z: [0] }))
  const series = timeSeries([{ x: [0], z: [0] }, step(1), step(2), step(3), step(4)])
  const written = vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText')
  const { save, files, state, field } = await open(series, 200, { mode: '2d' }, <Axes />)
  field.setTime(0.25)
  await until(() => expect(field.table.length && series.step(2)).toBeDefined())
  save()
  await until(() => expect(files).toHaveLength(1))
  expect(await describeFile(files[0])).toEqual({ name: 'run.webm', format: 'WebM', ...ONE_SECOND })
  expect(state()).toMatchObject({ time: 0.25, frameloop: 'demand', reports: 0 })

  const [first, last] = [frames[0].x, frames[29].x]
  expect(last - first).toBeGreaterThan(200)
  for (const [i, { x }] of frames.entries()) {
    expect(Math.abs(x - first - ((last - first) * i) / 29)).toBeLessThan(1)
  }
  const texts = written.mock.calls.map(([text]) => text)
  const moments = texts.filter((text) => text.startsWith('Time'))
  expect(moments).toEqual(frames.map((_, i) => `Time ${Math.round((4 * i) / 29)}`))
  expect(texts.filter((text) => text === 'x').length).toBeGreaterThanOrEqual(30)
})

const STEPS = [0, 1, 2].map((x) => ({ x: [x, 3], z: [0, 1] }))

test('cancelling saves nothing, and puts the camera and the clock back', async () => {
  const cancel = () => fireEvent.click(screen.getByRole('button', { name: 'Cancel' }))
  const frames = fakeEncoder('vp8', (count) => count === 3 && setTimeout(cancel))
  const { save, files, state, field } = await open(timeSeries(STEPS), 60)
  field.setTime(1.5)
  const before = state()
  save(2)
  await until(() => expect(frames.length).toBeGreaterThan(2))
  await until(() => screen.getByRole('button', { name: 'Save video' }))
  expect(frames.length).toBeLessThan(6)
  expect([files, screen.queryByRole('alert'), state()]).toEqual([[], null, before])
})

test('closing the dialog cancels, and hands the picture back only once it is as it was', async () => {
  const close = () => fireEvent.click(screen.getByRole('button', { name: 'Close' }))
  fakeEncoder('vp8', (count) => count === 3 && close())
  const { save, files, state, onClose } = await open(timeSeries(STEPS), 64)
  const before = state()
  save(2)
  await until(() => expect(onClose).toHaveReturnedWith(before))
  expect(files).toEqual([])
})

test('a step that cannot be loaded is named, and nothing is saved', async () => {
  fakeEncoder('vp8')
  const broken = () => Promise.reject(new Error('The disk is gone.'))
  const { save, files, state } = await open(timeSeries([...STEPS, broken]), 62)
  const before = state()
  save(2)
  await until(() => expect(alertText()).toContain('step 3 could not be loaded: The disk is gone.'))
  expect([files, state()]).toEqual([[], before])
})

test('a size that no codec takes is named, and the camera and the clock go back', async () => {
  fakeEncoder('none')
  const { save, state, field } = await open(timeSeries(STEPS), 71)
  field.setTime(1)
  const before = state()
  save(2)
  await until(() => expect(alertText()).toContain('cannot encode video of 118 × 480 pixels'))
  expect(state()).toEqual(before)
})

test.each([
  ['no encoder', undefined, {}, 'offers no video encoder'],
  ['a flat chart without time', Object, { mode: '2d' }, 'A flat chart cannot turn'],
])('with %s, the dialog says so at once', async (_, encoder, view, message) => {
  vi.stubGlobal('VideoEncoder', encoder)
  await open(STEPS[0], 60, view)
  expect(alertText()).toContain(message)
  expect(screen.getByRole('button', { name: 'Save video' }).disabled).toBe(true)
})
