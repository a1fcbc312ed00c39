import type { Object3D } from 'three'
import type { Survey } from '#three'

/** Tells how a figure from `exportSvg` falls short of a vector copy of the screen. */
export interface SvgWarning {
  /**
   * With `"too-many-paths"` and `"not-vector"`, the scene is an embedded image. With
   * `"effects-left-out"`, the figure lacks an anaglyph or post-processing.
   */
  readonly code: 'too-many-paths' | 'not-vector' | 'effects-left-out'
  /** What was found, what was done about it, and how to change that. */
  readonly message: string
}

const EMBEDDED = 'The scene is embedded in the SVG as an image, since'

export const tooManyPaths = (maxPaths: number): SvgWarning => ({
  code: 'too-many-paths',
  message: `${EMBEDDED} it needs more than ${maxPaths.toLocaleString('en')} paths. Show fewer rows, or raise maxPaths.`,
})

export const EFFECTS_LEFT_OUT: SvgWarning = {
  code: 'effects-left-out',
  message: 'The SVG shows the scene without its anaglyph or post-processing.',
}

/** What a scene may hold that paths cannot show. */
export interface Obstacles extends Pick<Survey, 'usesLights' | 'hasUnknownMarks'> {
  /** The objects that are neither marks nor axes. */
  readonly foreign: readonly Object3D[]
  readonly hasDepthShading: boolean
  readonly hasBackgroundImage: boolean
}

/** The warning for a scene that cannot be paths, which names every cause. */
export function notVector(obstacles: Obstacles): SvgWarning | undefined {
  const names = [...new Set(obstacles.foreign.map(({ name, type }) => name || type))]
  const causes = [
    obstacles.hasDepthShading && 'depth shading',
    obstacles.usesLights && 'the lights and shadows of shading="scene"',
    obstacles.hasBackgroundImage && "the scene's background image",
    obstacles.hasUnknownMarks && 'a mark of an unknown kind',
    names.length > 0 && `objects other than marks and axes (${names.slice(0, 3).join(', ')})`,
  ].filter((cause) => cause !== false)
  if (causes.length === 0) return undefined
  const list = new Intl.ListFormat('en', { type: 'disjunction' }).format(causes)
  return {
    code: 'not-vector',
    message: `${EMBEDDED} paths cannot show ${list}. Leave that out to get paths.`,
  }
}
