import { useFrame, useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState } from 'react'
import { Color, type Scene } from 'three'
import { sameValue } from '#core'
import { useLatest } from '../hooks/use-latest.js'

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

/** The page's text colour at an element, unless that could not be read on what lies behind it. */
export function themeOf(element: Element, scene?: Scene): Theme {
  const { color } = getComputedStyle(element)
  const foreground = blend(['gray', color])
  const layers = scene?.background instanceof Color ? [scene.background.getStyle()] : []
  for (let node: Element | null = element; node; node = node.parentElement) {
    layers.unshift(getComputedStyle(node).backgroundColor)
  }
  const background = blend([lightness(foreground) > 0.6 ? '#121212' : 'white', ...layers])
  if (Math.abs(lightness(foreground) - lightness(background)) > 0.3)
    return { foreground: css(foreground), background: css(background) }
  return {
    foreground: css(lightness(background) > 0.5 ? [20, 20, 20] : [240, 240, 240]),
    background: css(background),
  }
}

/** The theme of the enclosing canvas, which follows the page and the scene's background. */
export function useTheme(): Theme {
  const canvas = useThree((state) => state.gl.domElement)
  const scene = useThree((state) => state.scene)
  const [theme, setTheme] = useState(() => themeOf(canvas, scene))
  const refresh = useLatest(() => {
    const now = themeOf(canvas, scene)
    setTheme((last) => (sameValue(last, now) ? last : now))
  })

  useLayoutEffect(() => {
    // No event fires when an inherited colour changes, but one does when a transition to it ends.
    const sentinel = canvas.ownerDocument.createElement('span')
    sentinel.style.cssText = 'position:absolute;transition:color 1ms!important'
    sentinel.addEventListener('transitionend', refresh)
    canvas.after(sentinel)
    refresh()
    void getComputedStyle(sentinel).color
    return () => sentinel.remove()
  }, [canvas, refresh])

  const background = useRef<number>(undefined)
  useFrame(() => {
    const now = scene.background instanceof Color ? scene.background.getHex() : undefined
    if (now !== background.current) refresh()
    background.current = now
  })
  return theme
}
