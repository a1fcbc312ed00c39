import { ancestorsOf, rootsOf, windowOf } from './ancestors.js'

/** The colours that the page paints behind an element, from the back to the front. */
export function backgroundsOf(element: Element): string[] {
  return ancestorsOf(element)
    .reverse()
    .flatMap((each) => {
      const style = windowOf(each).getComputedStyle(each)
      const own = style.display === 'contents' ? [] : [style.backgroundColor, ...gradientOf(style)]
      return [...backdropOf(each), ...own]
    })
}

/** What the browser puts between an element and its ancestors. */
function backdropOf(element: Element): string[] {
  const view = windowOf(element)
  if (element !== element.ownerDocument.documentElement) {
    const onTop = element.matches(':fullscreen, :modal')
    return onTop ? [view.getComputedStyle(element, '::backdrop').backgroundColor] : []
  }
  // A frame is transparent, unless its colour scheme differs from that of the page round it.
  const dark = isDark(element)
  if (view.frameElement && isDark(view.frameElement) === dark) return []
  return dark ? ['#121212'] : view.frameElement ? ['white'] : []
}

const PREFERS_DARK = '(prefers-color-scheme: dark)'

function isDark(element: Element): boolean {
  const view = windowOf(element)
  const { colorScheme } = view.getComputedStyle(element)
  const meta = element.ownerDocument.querySelector<HTMLMetaElement>('meta[name=color-scheme]')
  const schemes = colorScheme === 'normal' ? (meta?.content ?? '') : colorScheme
  return (
    schemes.includes('dark') &&
    (!schemes.includes('light') || view.matchMedia(PREFERS_DARK).matches)
  )
}

/** The mean colour of an opaque gradient that fills its element. Patterns and images are left out. */
function gradientOf({ backgroundImage, backgroundSize }: CSSStyleDeclaration): string[] {
  const stops = backgroundImage.match(/\b(rgba?|(ok)?l(ab|ch)|color)\([^()]*\)/g)
  const opaque = !/url\(|rgba\(|\//.test(backgroundImage)
  if (!stops || !opaque || backgroundSize !== 'auto') return []
  return [stops.reduce((mean, stop, i) => `color-mix(in srgb, ${mean}, ${stop} ${100 / (i + 1)}%)`)]
}

/** Calls `notify` when `backgroundsOf` may have changed, until the returned function is called. */
export function watchBackgrounds(element: Element, notify: () => void): () => void {
  const view = windowOf(element)
  const listening = new AbortController()
  const options = { capture: true, signal: listening.signal }
  const onTransitionEnd = (event: Event) =>
    (event as TransitionEvent).propertyName === 'background-color' && notify()
  for (const root of rootsOf(element)) {
    root.addEventListener('fullscreenchange', notify, options)
    root.addEventListener('transitionend', onTransitionEnd, options)
  }
  const scheme = view.matchMedia(PREFERS_DARK)
  scheme.addEventListener('change', notify)
  const observer = new view.MutationObserver(notify)
  for (const each of ancestorsOf(element)) observer.observe(each, { attributes: true })
  return () => {
    listening.abort()
    scheme.removeEventListener('change', notify)
    observer.disconnect()
  }
}
