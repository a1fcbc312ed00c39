import type { RootState } from '@react-three/fiber'
import { Matrix4, Vector2, type Camera } from 'three'
import { shadingPeriodFor, wholeProjections } from '#three'
import { areaOf, viewSizeOf } from '../../dom/view-area.js'
import { eyesOf } from '../../view/eyes.js'
import { withWholePictures } from '../../view/refine/live-frames.js'
import { shadingReachOf } from '../../view/shading-reach.js'

/** The side of the largest drawing buffer used. Every WebGL2 device allows it. */
const TILE = 2048
/** A GPU drops a sprite whose centre is outside the tile, so tiles overlap by a sprite's width. */
const LEAST_OVERLAP = 64
/** They overlap further by what depth shading looks at, but must keep a middle. */
const MOST_OVERLAP = 768

/**
 * Draws a canvas's scene at any number of pixels for each CSS pixel, in tiles. It borrows the
 * canvas and gives it back before the browser paints. `drawTile` may change the scene round each render.
 */
export function paintScene(
  context: CanvasRenderingContext2D,
  state: RootState,
  scale: number,
  drawTile = (render: () => void, _camera: Camera) => render(),
) {
  const { gl, scene } = state
  const size = viewSizeOf(state)
  const [before, ratio] = [gl.getSize(new Vector2()), gl.getPixelRatio()]
  const height = Math.round(size.height * scale)
  const reach = shadingReachOf(scene) * scale
  const overlap = Math.min(MOST_OVERLAP, LEAST_OVERLAP + Math.ceil(reach))
  const room = TILE - 2 * overlap
  const step = room - (room % shadingPeriodFor(reach)) || room
  try {
    for (const { camera, left, width: fraction } of eyesOf(state)) {
      const [start, end] = [left, left + fraction].map((at) => Math.round(at * size.width * scale))
      const width = end - start
      const [bufferWidth, down] = [width, height].map((side) => Math.min(step, side) + 2 * overlap)
      // The pixel ratio makes lines and points grow with the picture. Three rounds sizes down.
      gl.setDrawingBufferSize((bufferWidth + 0.01) / scale, (down + 0.01) / scale, scale)
      for (let y = 0; y < height; y += step) {
        for (let x = 0; x < width; x += step) {
          const [middleX, middleY] = [x - overlap + bufferWidth / 2, y - overlap + down / 2]
          const crop = new Matrix4()
            .makeScale(width / bufferWidth, height / down, 1)
            .setPosition((width - 2 * middleX) / bufferWidth, (2 * middleY - height) / down, 0)
          const render = () => withWholePictures(() => gl.render(scene, camera))
          withCrop(camera, crop, () => drawTile(render, camera))
          const [w, h] = [Math.min(step, width - x), Math.min(step, height - y)]
          context.drawImage(gl.domElement, overlap, overlap, w, h, start + x, y, w, h)
        }
      }
    }
  } finally {
    gl.setDrawingBufferSize(before.x, before.y, ratio)
    // A `<View>` does not clear the canvas, so it would draw its next frame over this one.
    if (!areaOf(state).tracked) gl.render(scene, state.camera)
    state.invalidate()
  }
}

function withCrop(camera: Camera, crop: Matrix4, draw: () => void): void {
  const whole = camera.projectionMatrix.clone()
  camera.projectionMatrixInverse.copy(camera.projectionMatrix.premultiply(crop)).invert()
  wholeProjections.set(camera, whole)
  try {
    draw()
  } finally {
    wholeProjections.delete(camera)
    camera.projectionMatrixInverse.copy(camera.projectionMatrix.copy(whole)).invert()
  }
}
