/** An element's own window, which in an iframe or a pop-up is not the one that runs this code. */
export const windowOf = (element: Element) => element.ownerDocument.defaultView ?? window

/** An element and those that it is drawn inside: through slots, shadow hosts and same-origin frames. */
export function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as Partial<ShadowRoot> | null)?.host ??
    (element.isConnected ? windowOf(element).frameElement : null)
  return parent ? [element, ...ancestorsOf(parent)] : [element]
}

/** The documents and shadow roots round an element. Events such as `scroll` do not leave their own. */
export const rootsOf = (element: Element) => [
  ...new Set(ancestorsOf(element).map((each) => each.getRootNode())),
]

/** The product of the CSS `zoom` of an element and its ancestors. */
export const zoomOf = (element: Element & { currentCSSZoom?: number }) =>
  element.currentCSSZoom ?? 1
