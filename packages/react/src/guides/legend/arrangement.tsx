import {
  useLayoutEffect,
  useRef,
  type CSSProperties,
  type Dispatch,
  type ReactNode,
  type SetStateAction,
} from 'react'
import { windowOf } from '../../dom/ancestors.js'

/**
 * How a legend shares the canvas with the picture. `beside`: a column, with the picture at its side.
 * `stacked`: the same column, with the picture below or above it. `band`: guides side by side.
 */
export type Arrangement = 'beside' | 'stacked' | 'band'

/** The pixels that a legend takes up as a column, and as a band. */
export type LegendSizes = Readonly<Record<'columnWidth' | 'columnHeight' | 'bandHeight', number>>

export const NO_SIZES: LegendSizes = { columnWidth: 0, columnHeight: 0, bandHeight: 0 }

/** How much larger the picture must get for the legend to take a less usual arrangement. */
const WORTHWHILE_GAIN = 1.1
/** A smaller change of size is ignored: a line of notes that comes and goes must not move the picture. */
const IGNORED_CHANGE = 48

/** The arrangement that leaves most room for a picture whose width is `ratio` times its height. */
export function bestArrangement(
  { columnWidth, columnHeight, bandHeight }: LegendSizes,
  { width, height }: { width: number; height: number },
  ratio: number,
): Arrangement {
  // The view leaves no more than this share of the canvas to a guide.
  const under = (covered: number) =>
    covered > 0.42 * height ? 0 : Math.min(width / ratio, height - covered)
  const pictureHeights = {
    beside: Math.min((width - columnWidth) / ratio, height),
    stacked: under(columnHeight),
    band: under(bandHeight),
  }
  let best: Arrangement = 'beside'
  for (const next of ['stacked', 'band'] as const) {
    if (pictureHeights[next] > WORTHWHILE_GAIN * pictureHeights[best]) best = next
  }
  return best
}

interface MeasuredBoxProps {
  onSizes: Dispatch<SetStateAction<LegendSizes>>
  /** The guides of a band wrap at this width. */
  canvasWidth: number
  style: CSSProperties
  children: ReactNode
}

/** Holds a legend's panel, and reports its sizes in both of its forms. */
export function MeasuredBox({ onSizes, canvasWidth, style, children }: MeasuredBoxProps) {
  const box = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const element = box.current
    if (!element) return undefined
    const observer = new (windowOf(element).ResizeObserver)(() => {
      const [column, band] = [sizeAs('side', element), sizeAs('band', element)]
      const steady = (last: number, size: number) =>
        last > 0 && size > 0 && Math.abs(last - size) < IGNORED_CHANGE ? last : size
      onSizes((last) => ({
        columnWidth: steady(last.columnWidth, column.width),
        columnHeight: steady(last.columnHeight, column.height),
        bandHeight: steady(last.bandHeight, band.height),
      }))
    })
    observer.observe(element)
    return () => observer.disconnect()
  }, [onSizes, canvasWidth])
  return (
    <div ref={box} style={style}>
      {children}
    </div>
  )
}

/** Lays the panel out in one form, and puts it back before the browser paints. */
function sizeAs(placement: 'side' | 'band', box: HTMLElement) {
  const panel = box.querySelector<HTMLElement>('[data-over]')
  if (!panel) return { width: 0, height: 0 }
  const { scrollTop, dataset } = panel
  const shown = dataset.over
  dataset.over = placement
  const size = { width: panel.offsetWidth, height: box.offsetHeight }
  dataset.over = shown
  panel.scrollTop = scrollTop
  return size
}
