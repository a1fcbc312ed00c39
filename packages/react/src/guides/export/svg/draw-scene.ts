import type { RootState } from '@react-three/fiber'
import { Color, type Camera, type Object3D } from 'three'
import { decimal, element, group, opacityOf, type Definitions } from '#core'
import {
  drawMarks,
  labelsIn,
  Lens,
  readMarks,
  surveyScene,
  unpaintedCameras,
  type PlacedLabel,
  type Survey,
} from '#three'
import { viewSizeOf } from '../../../dom/view-area.js'
import { eyesOf } from '../../../view/eyes.js'
import { shadingReachOf } from '../../../view/shading-reach.js'
import { blankImage } from '../blank-image.js'
import { paintScene } from '../paint-scene.js'
import { drawWall, plotOf, sortOthers } from './draw-axes.js'
import { drawLabel } from './draw-labels.js'
import type { Paints } from './style.js'
import { notVector, tooManyPaths, type SvgWarning } from './warnings.js'

interface SceneRequest {
  readonly maxPaths: number
  /** The pixels of an embedded image for each CSS pixel. */
  readonly scale: number
  readonly paints: Paints
  readonly definitions: Definitions
}

/**
 * Writes what a canvas draws, from back to front: its own background, the axes' walls, the marks
 * and their labels. If the marks have to be an image, the warning says why. All is read from the
 * scene within this call, but the marks' paths are worked out later, so their part is a promise.
 */
export function drawScene(
  state: RootState,
  { maxPaths, scale, paints, definitions }: SceneRequest,
) {
  const { scene, gl } = state
  const { width, height } = viewSizeOf(state)
  const eyes = eyesOf(state).map(({ camera, left, width: share }) => {
    const lens = new Lens(camera, share * width, height)
    return { camera, lens, renderer: gl, left: left * width }
  })
  const survey = surveyScene(scene, eyes[0].camera)
  const { walls, mask, foreign } = sortOthers(scene, survey.others)
  const hasBackgroundImage = scene.background !== null && !(scene.background instanceof Color)
  const hasDepthShading = shadingReachOf(scene) > 0
  const obstacle = notVector({ ...survey, foreign, hasBackgroundImage, hasDepthShading })
  const marks = obstacle ? [] : eyes.map((eye) => readMarks(survey, eye, maxPaths / eyes.length))
  const warning: SvgWarning | undefined =
    obstacle ?? (marks.includes(undefined) ? tooManyPaths(maxPaths) : undefined)

  // Walls go under the image, unless something in that may lie behind them.
  const ownWalls = foreign.length > 0 || hasBackgroundImage ? [] : walls
  const needsRender = warning || labelsIn(survey, eyes[0].camera).length > 0
  const render = needsRender ? renderMarks(state, survey, ownWalls, warning ? scale : 1) : undefined

  /** A named group with what an eye shows, inside that eye's part of the canvas or its plot. */
  const framed = (name: string, { lens, left }: (typeof eyes)[number]) => {
    const frame = mask ? plotOf(mask, lens) : element('rect', { width: lens.width, height })
    const transform = left > 0 ? `translate(${decimal(left)})` : undefined
    const attributes = {
      id: definitions.nameGroup(name),
      transform,
      'clip-path': definitions.clipTo(frame),
    }
    return (content: readonly string[]) => group(attributes, content)
  }
  const grids = eyes.map((eye) =>
    framed('grid', eye)(ownWalls.map((wall) => drawWall(wall, state, eye.camera, eye.lens))),
  )
  const labels = eyes.map((eye) => {
    const placed = render?.labels.get(eye.camera) ?? []
    return framed('labels', eye)(placed.map((label) => drawLabel(label, paints)))
  })
  const image = warning && render?.image.toDataURL()
  const pictures = image
    ? [
        element('image', {
          id: 'scene',
          width,
          height,
          preserveAspectRatio: 'none',
          'xlink:href': image,
        }),
      ]
    : marks.map((seen, at) =>
        seen ? drawMarks(seen, eyes[at].lens, definitions).then(framed('scene', eyes[at])) : '',
      )
  return {
    parts: [clearColorOf(state, { width, height }), ...grids, ...pictures, ...labels],
    warning,
  }
}

/** The rectangle of the colour that the renderer fills its canvas with, if it has one. */
function clearColorOf({ gl, scene }: RootState, size: { width: number; height: number }): string {
  const own = scene.background instanceof Color ? scene.background : undefined
  const [color, opacity] = own ? [own, 1] : [gl.getClearColor(new Color()), gl.getClearAlpha()]
  const paint = { fill: `#${color.getHexString()}`, 'fill-opacity': opacityOf(opacity) }
  return opacity > 0 ? element('rect', { id: 'canvas', ...size, ...paint }) : ''
}

/** Renders a scene without what is written as vectors anyway. Only a render can lay its labels out. */
function renderMarks(state: RootState, survey: Survey, walls: readonly Object3D[], scale: number) {
  const { gl, scene } = state
  const { width, height } = viewSizeOf(state)
  const context = blankImage(gl.domElement.ownerDocument, width * scale, height * scale)
  const labels = new Map<Camera, PlacedLabel[]>()
  paintScene(context, state, scale, (render, camera) => {
    const [background, clearAlpha] = [scene.background, gl.getClearAlpha()]
    if (background instanceof Color) scene.background = null
    gl.setClearAlpha(0)
    for (const wall of walls) wall.visible = false
    unpaintedCameras.add(camera)
    try {
      render()
      labels.set(camera, labelsIn(survey, camera).flat())
    } finally {
      unpaintedCameras.delete(camera)
      for (const wall of walls) wall.visible = true
      gl.setClearAlpha(clearAlpha)
      scene.background = background
    }
  })
  return { image: context.canvas, labels }
}
