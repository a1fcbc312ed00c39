import { useThree } from '@react-three/fiber'
import { useContext, useEffect, useId, useLayoutEffect, useRef, type CSSProperties } from 'react'
import { Overlay } from '../dom/overlay.js'
import { useLatest } from '../hooks/use-latest.js'
import { moveCamera, orbit, pan, restoreCurrentPose, zoom } from './camera-moves.js'
import { useDescription } from './use-description.js'
import { useGlyphCursor } from './use-glyph-cursor.js'
import { useViewValue } from './use-view-value.js'
import { ViewContext } from './view-context.js'

/** The props of `<GlyphKeyboard>`. */
export interface GlyphKeyboardProps {
  /**
   * The canvas's accessible name.
   * @default one made from the mappings
   */
  label?: string
  /**
   * What a screen reader says of the picture.
   * @default a summary made from the mappings
   */
  description?: string
  /**
   * Whether keys move the camera.
   * @default true
   */
  controls?: boolean
}

const VISUALLY_HIDDEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
}
const RING: CSSProperties = {
  position: 'absolute',
  visibility: 'hidden',
  boxSizing: 'border-box',
  width: 30,
  height: 30,
  margin: -15,
  borderRadius: '50%',
  // Two colours, so that it shows on any page and any glyph.
  border: '2px solid #111',
  boxShadow: '0 0 0 2px #fff',
}
const ORBIT_HELP = 'Arrow keys orbit, or with Shift pan.'
const PAN_HELP = 'Arrow keys pan.'
const ZOOM_HELP = 'Plus and minus zoom. R resets the view.'
const GLYPH_HELP = 'N and P go to the next and previous glyph. Enter selects it.'

const ARROWS: Partial<Record<string, [number, number]>> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, 1],
  arrowdown: [0, -1],
}
const ZOOMS: Partial<Record<string, number>> = { '+': 1, '=': 1, '-': -1, _: -1 }
const STEPS: Partial<Record<string, [direction: 1 | -1, fromEnd: boolean]>> = {
  n: [1, false],
  p: [-1, false],
  pagedown: [1, false],
  pageup: [-1, false],
  home: [1, true],
  end: [-1, true],
}

/**
 * Makes a canvas work with the keyboard and screen readers: it gets a name and a summary, and keys
 * that move the camera and step through the glyphs. `<GlyphView>` has one already.
 */
export function GlyphKeyboard({ label, description, controls = true }: GlyphKeyboardProps) {
  const get = useThree((state) => state.get)
  const canvas = useThree((state) => state.gl.domElement)
  const view = useContext(ViewContext)
  const orbits = useViewValue((view) => view.mode) !== '2d'
  // Fiber and react-dom number their ids separately, so a prefix keeps this one unique.
  const summaryId = `glyphfield-summary${useId()}`
  const { name, summary } = useDescription()
  const { message, rings, step, select, escape, leave } = useGlyphCursor()
  const home = useRef<ReturnType<typeof restoreCurrentPose>>(undefined)

  const handleCameraKey = (key: string, shift: boolean) => {
    const [arrow, steps, state] = [ARROWS[key], ZOOMS[key], get()]
    const resets = key === 'r' || key === '0'
    if (!arrow && !steps && !resets) return false
    home.current ??= restoreCurrentPose(state)
    if (arrow) moveCamera(state, (orbits && !shift ? orbit : pan)(...arrow))
    else if (steps) moveCamera(state, zoom(steps))
    else if (view?.reset) view.reset()
    else moveCamera(state, home.current)
    return true
  }
  const handleKey = (key: string, shift: boolean) => {
    const move = STEPS[key]
    if (move) step(...move)
    else if (key === 'enter') select(shift)
    else return key === 'escape' ? escape() : controls && handleCameraKey(key, shift)
    return true
  }
  const onKeyDown = useLatest((event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    if (handleKey(event.key.toLowerCase(), event.shiftKey)) event.preventDefault()
  })

  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    // Focus comes before the first drag or key, so this is the view that the page chose.
    canvas.addEventListener('focus', () => (home.current ??= restoreCurrentPose(get())), { signal })
    canvas.addEventListener('keydown', onKeyDown, { signal })
    canvas.addEventListener('blur', leave, { signal })
    canvas.addEventListener('pointerdown', leave, { signal })
    return () => listening.abort()
  }, [canvas, get, onKeyDown, leave])

  useLayoutEffect(() => {
    const attributes = Object.entries({
      role: 'application',
      tabindex: '0',
      'aria-label': label ?? name,
      'aria-describedby': summaryId,
    })
    for (const [attribute, value] of attributes) canvas.setAttribute(attribute, value)
    // The canvas's container would clip a focus ring that lay outside it.
    canvas.style.outlineOffset = '-2px'
    return () => attributes.forEach(([attribute]) => canvas.removeAttribute(attribute))
  }, [canvas, label, name, summaryId])

  const cameraHelp = `${orbits ? ORBIT_HELP : PAN_HELP} ${ZOOM_HELP}`
  return (
    <Overlay>
      <div id={summaryId} hidden>
        {[description ?? summary, controls && cameraHelp, GLYPH_HELP].filter(Boolean).join(' ')}
      </div>
      <div role="status" style={VISUALLY_HIDDEN}>
        {message}
      </div>
      {[0, 1].map((eye) => (
        <div
          key={eye}
          ref={(ring) => void (rings.current[eye] = ring)}
          className="glyphfield-focus"
          style={RING}
        />
      ))}
    </Overlay>
  )
}
