import type { Channel } from 'glyphfield/core'
import { useId, useMemo } from 'react'
import { Button } from '../ui/button.js'
import { Select, type Options } from '../ui/fields.js'
import { CHANNELS, isNumeric, isTensor, suits } from '../view/channels.js'
import { setChannel } from '../view/edits.js'
import { sourcesOf } from '../view/reads.js'
import type { Encoding } from '../view/view.js'
import { ChannelOptions } from './channel-options.js'
import type { Editing } from './panel.js'

interface ChannelRowProps extends Editing {
  channel: Channel
  open: boolean
  onOpen: (open: boolean) => void
  onUse: () => void
}

const SEVERAL = Symbol('several columns')

/** One channel: the column that it shows, and its options on request. */
export function ChannelRow({ channel, table, view, edit, open, onOpen, onUse }: ChannelRowProps) {
  const id = useId()
  const { title, tuple, needs } = CHANNELS[channel]
  const encoding = view.channels[channel]
  const [fitting, numbers] = useMemo(
    () => [
      table.names.filter((name) => suits(channel, table.column(name))),
      table.names.filter((name) => isNumeric(table.column(name))),
    ],
    [table, channel],
  )
  const set = (next?: Encoding, control?: string) =>
    edit((current) => setChannel(current, table, channel, next), control)

  const joined = Array.isArray(encoding?.from)
  const joinable = joined || (tuple && numbers.length >= tuple[0])
  const several = joined ? `${sourcesOf(encoding).length} columns` : 'Several columns…'
  const options: Options<string | undefined | typeof SEVERAL> = [
    [undefined, (encoding?.value ?? encoding?.at) === undefined ? 'None' : 'Constant'],
    ...fitting.map((name) => [name, name] as const),
    ...(joinable ? [[SEVERAL, several] as const] : []),
  ]
  const choose = (from: string | undefined | typeof SEVERAL) => {
    onUse()
    if (from === undefined) return set(undefined)
    if (from === SEVERAL) {
      onOpen(true)
      return set({ from: numbers.slice(0, Math.max(tuple?.[0] ?? 0, needs === 'vector' ? 3 : 0)) })
    }
    const measured = needs === 'quantity' && isTensor(table.column(from))
    return set({ from, ...(measured && { measure: 'vonMises' }) })
  }

  const adjustable = encoding !== undefined || channel === 'color' || channel === 'opacity'
  return (
    <div className="channel" data-open={(open && adjustable) || undefined}>
      <div className="row">
        <label htmlFor={id}>{title}</label>
        <Select
          id={id}
          value={Array.isArray(encoding?.from) ? SEVERAL : encoding?.from}
          options={options}
          onChange={choose}
        />
        <Button
          icon="tune"
          text="never"
          disabled={!adjustable}
          aria-expanded={open && adjustable}
          onClick={() => onOpen(!open)}
        >
          {`${title} options`}
        </Button>
      </div>
      {open && adjustable && (
        <div className="options" role="group" aria-label={`${title} options`}>
          <ChannelOptions {...{ channel, table, numbers, set }} encoding={encoding ?? {}} />
        </div>
      )}
    </div>
  )
}
