import type { Table } from 'glyphfield/core'
import type { Scene } from '../data/scene.js'
import type { Edit } from '../explorer.js'
import { Tabs } from '../ui/tabs.js'
import type { FileOptions, View } from '../view/view.js'
import { ChannelsTab } from './channels-tab.js'
import { FiltersTab } from './filters-tab.js'
import { ReadingSection } from './reading-section.js'
import { SceneSection } from './scene-section.js'

/** What each part of the panel gets. */
export interface Editing {
  table: Table
  view: View
  edit: Edit
}

interface PanelProps {
  scene: Scene
  edit: Edit
  onReopen: (options: FileOptions) => void
}

export function Panel({ scene: { dataset, view }, edit, onReopen }: PanelProps) {
  const editing = { table: dataset.table, view, edit }
  const narrowings = (view.filters?.length ?? 0) + Number((view.every ?? 1) > 1)
  const settings = (
    <>
      <SceneSection {...editing} />
      {'file' in view.data && <ReadingSection {...view.data} onChange={onReopen} />}
    </>
  )
  return (
    <aside className="panel" aria-label="Controls">
      <Tabs
        key={dataset.title}
        label="Controls"
        tabs={[
          { title: 'Channels', content: <ChannelsTab {...editing} /> },
          { title: 'Filters', badge: narrowings, content: <FiltersTab {...editing} /> },
          { title: 'Settings', content: settings },
        ]}
      />
    </aside>
  )
}
