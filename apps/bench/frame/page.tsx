import { addAfterEffect, addEffect, type RootState } from '@react-three/fiber'
import { GlyphField, GlyphView, MappingNode, Shape, type GlyphViewProps } from 'glyphfield'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { makeScene, SMALLEST } from '../src/scene.js'

const query = new URLSearchParams(location.search)
const scene = makeScene({}, Number(query.get('rows')))
const root = createRoot(document.body.appendChild(document.createElement('div')))
const gl = { antialias: query.has('antialias') }
const nextFrame = () => new Promise(requestAnimationFrame)

/** Shows the scene, and gives fiber's state once the view has one. */
function show(props: GlyphViewProps): Promise<RootState> {
  const { columns, family, glyphSize } = scene
  return new Promise((onCreated) => {
    const view = (
      <GlyphView style={{ width: 800, height: 600 }} dpr={1} {...{ gl, onCreated }} {...props}>
        <GlyphField data={columns} fit="none" glyphSize={glyphSize}>
          <MappingNode from="x" to="x" />
          <MappingNode from="y" to="y" />
          <MappingNode from="z" to="z" />
          <MappingNode from="size" to="size" scale="linear" domain={[0, 1]} range={[SMALLEST, 1]} />
          <MappingNode from="heat" to="color" scheme="viridis" />
          <Shape family={family} />
        </GlyphField>
      </GlyphView>
    )
    flushSync(() => root.render(view))
  })
}

/** Reading a pixel waits until the GPU has done all that it was given. */
function finish(state: RootState): void {
  const context = state.gl.getContext()
  context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4))
}

function timeOnePass(state: RootState): number {
  const start = performance.now()
  state.gl.render(state.scene, state.get().camera)
  finish(state)
  return performance.now() - start
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Times each frame from now until the view has drawn and is no longer busy. */
function timeFrames(state: RootState): Promise<{ frames: number[]; elapsed: number }> {
  const frames: number[] = []
  const { info, domElement } = state.gl
  let [firstStart, start, renders] = [NaN, 0, 0]
  return new Promise((resolve) => {
    const stopBefore = addEffect(() => {
      start = performance.now()
      renders = info.render.frame
    })
    const stopAfter = addAfterEffect(() => {
      if (info.render.frame === renders) return
      finish(state)
      firstStart ||= start
      frames.push(performance.now() - start)
      if (domElement.ariaBusy || info.programs?.length === 0) return
      stopBefore()
      stopAfter()
      resolve({ frames, elapsed: performance.now() - firstStart })
    })
  })
}

async function measureRefining() {
  const state = await show({})
  const mounting = await timeFrames(state)
  state.get().camera.translateX(0.2)
  state.invalidate()
  const moved = await timeFrames(state)
  const onePass = median([0, 1, 2].map(() => timeOnePass(state)))
  return { mounting, moved, onePass }
}

/** The two kinds of frame take turns, so that a change in the machine's load affects both alike. */
async function measureShading() {
  const state = await show({ frameloop: 'never' })
  const [plain, shaded]: number[][] = [[], []]
  for (let round = 0; round < 5; round++) {
    for (const times of [plain, shaded]) {
      void show({ frameloop: 'never', depthShading: times === shaded })
      for (let i = 0; i < 5; i++) await nextFrame()
      // The first frame compiles shaders.
      timeOnePass(state)
      for (let i = 0; i < 3; i++) times.push(timeOnePass(state))
    }
  }
  return { plain: median(plain), shaded: median(shaded) }
}

const outcome = query.get('work') === 'shading' ? measureShading() : measureRefining()
Object.assign(window, { outcome })
