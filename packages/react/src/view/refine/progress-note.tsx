import type { CSSProperties } from 'react'
import { Overlay } from '../../dom/overlay.js'
import { useTheme } from '../../dom/theme.js'

const NOTE: CSSProperties = {
  position: 'absolute',
  top: 8,
  left: '50%',
  translate: '-50%',
  minWidth: '8em',
  padding: '3px 8px 5px',
  borderRadius: 4,
  font: '12px/1.4 system-ui, sans-serif',
  fontVariantNumeric: 'tabular-nums',
  textAlign: 'center',
  whiteSpace: 'nowrap',
}

/** Says that the picture is not complete yet, and how much of it is. */
export function ProgressNote({ percent }: { percent: number }) {
  const { foreground, background } = useTheme()
  const stripe = (color: string, width: number) =>
    `linear-gradient(${color}, ${color}) left bottom / ${width}% 2px no-repeat`
  const bar = `${stripe('currentColor', percent)}, ${stripe('#8885', 100)}`
  return (
    <Overlay>
      <div
        role="progressbar"
        aria-label="Refining the picture"
        aria-valuenow={percent}
        className="glyphfield-progress"
        data-unprinted=""
        style={{ ...NOTE, color: foreground, background: `${bar}, ${background}` }}
      >
        {percent > 0 ? `Refining… ${percent}%` : 'Showing a sample'}
      </div>
    </Overlay>
  )
}
