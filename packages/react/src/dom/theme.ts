import { useFrame, useThree, type RootState } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState } from 'react'
import { Color } from 'three'
import { sameValue } from '#core'
import { useLatest } from '../hooks/use-latest.js'
import { windowOf } from './ancestors.js'
import { backgroundsOf, watchBackgrounds } from './background.js'
import { areaOf } from './view-area.js'

/** The colours of guides, as CSS `rgb()`. */
export interface Theme {
  /** The colour of text and lines. */
  readonly foreground: string
  /** What lies behind the glyphs. */
  readonly background: string
}

type Bytes = readonly number[]

let probe: CanvasRenderingContext2D | null | undefined

/** CSS colours in any notation, each painted over the one before. */
function blend(colors: readonly string[]): Bytes {
  probe ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  if (!probe) return [0, 0, 0]
  for (const color of colors) {
    probe.fillStyle = color
    probe.fillRect(0, 0, 1, 1)
  }
  return [...probe.getImageData(0, 0, 1, 1).data.subarray(0, 3)]
}

const lightness = ([r, g, b]: Bytes) => (0.3 * r + 0.59 * g + 0.11 * b) / 255
const css = (bytes: Bytes) => `rgb(${bytes.join(', ')})`

/** What the renderer fills the canvas with before it draws the scene. */
function clearColorsOf({ gl, scene }: RootState): string[] {
  if (scene.background instanceof Color) return [scene.background.getStyle()]
  const alpha = gl.getClearAlpha()
  if (alpha === 0) return []
  const hex = gl.getClearColor(new Color()).getHexString()
  return [`color-mix(in srgb, #${hex} ${100 * alpha}%, transparent)`]
}

/** The page's text colour at a scene, unless that could not be read on what lies behind it. */
export function themeOf(state: RootState): Theme {
  const { element } = areaOf(state)
  const { color } = windowOf(element).getComputedStyle(element)
  const foreground = blend(['gray', color])
  const layers = [...backgroundsOf(element), ...clearColorsOf(state)]
  const background = blend([lightness(foreground) > 0.6 ? '#121212' : 'white', ...layers])
  if (Math.abs(lightness(foreground) - lightness(background)) > 0.3)
    return { foreground: css(foreground), background: css(background) }
  return {
    foreground: css(lightness(background) > 0.5 ? [20, 20, 20] : [240, 240, 240]),
    background: css(background),
  }
}

/** The theme of the enclosing scene, which follows the page and the scene's background. */
export function useTheme(): Theme {
  const get = useThree((state) => state.get)
  const { element, tracked } = useThree(areaOf)
  const [theme, setTheme] = useState(() => themeOf(get()))
  const refresh = useLatest(() => {
    const now = themeOf(get())
    setTheme((last) => (sameValue(last, now) ? last : now))
  })

  useLayoutEffect(() => {
    // No event fires when an inherited colour changes, but one does when a transition to it ends.
    const sentinel = element.ownerDocument.createElement('span')
    sentinel.style.cssText = 'position:absolute;transition:color 1ms!important'
    sentinel.addEventListener('transitionend', refresh)
    if (tracked) element.append(sentinel)
    else element.after(sentinel)
    refresh()
    void windowOf(element).getComputedStyle(sentinel).color
    const unwatch = watchBackgrounds(element, refresh)
    return () => {
      sentinel.remove()
      unwatch()
    }
  }, [element, tracked, refresh])

  const cleared = useRef('')
  useFrame((state) => {
    const now = clearColorsOf(state).join()
    if (now !== cleared.current) refresh()
    cleared.current = now
  })
  return theme
}
