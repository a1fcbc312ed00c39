import { useId, useRef } from 'react'
import type { Explorer, ExplorerState } from '../explorer.js'
import { Button } from '../ui/button.js'
import type { IconName } from '../ui/icon.js'
import { toggleTheme } from './theme.js'

export interface Action {
  readonly title: string
  readonly icon: IconName
  readonly run: () => void
}

interface HeaderProps {
  explorer: Explorer
  history: ExplorerState['history']
  exports: readonly Action[]
  onGallery: () => void
  onFiles: (files: File[]) => void
}

export function Header({ explorer, history, exports, onGallery, onFiles }: HeaderProps) {
  const chooser = useRef<HTMLInputElement>(null)
  const menu = useId()
  return (
    <header className="header">
      <div className="brand">
        <img src="./icon.svg" alt="" />
        <span>glyphfield</span>
      </div>
      <Button icon="gallery" tone="outline" onClick={onGallery}>
        Gallery
      </Button>
      <Button icon="open" tone="outline" text="wide" onClick={() => chooser.current?.click()}>
        Open file
      </Button>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])])
          target.value = ''
        }}
      />
      <span className="invitation">
        or drop or paste CSV, Excel, JSON, Parquet, VTK, NetCDF, LAS and more
      </span>
      <span className="spacer" />
      <Button icon="undo" text="never" disabled={!history?.past.length} onClick={explorer.undo}>
        Undo
      </Button>
      <Button icon="redo" text="never" disabled={!history?.future.length} onClick={explorer.redo}>
        Redo
      </Button>
      <Button icon="theme" text="never" onClick={toggleTheme}>
        Switch light and dark
      </Button>
      <Button icon="share" tone="primary" text="wide" disabled={!history} popoverTarget={menu}>
        Export
      </Button>
      <div id={menu} popover="auto" className="menu">
        {exports.map(({ title, icon, run }) => (
          <Button
            key={title}
            icon={icon}
            onClick={() => {
              document.getElementById(menu)?.hidePopover()
              run()
            }}
          >
            {title}
          </Button>
        ))}
      </div>
    </header>
  )
}
