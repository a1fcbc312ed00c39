import type { GlyphError, Table } from 'glyphfield/core'
import { useMemo, useState } from 'react'
import { openLayer, openLinks } from '../data/add-data.js'
import { reopen } from '../data/open.js'
import { tablesOf, type Scene } from '../data/scene.js'
import type { Edit, Explorer } from '../explorer.js'
import { Tabs } from '../ui/tabs.js'
import { refusalOf } from '../view/check-view.js'
import { columnsOffered } from '../view/derive.js'
import { fitSummary } from '../view/derived-edits.js'
import { addLayer, editLayer, layerAlone, removeLayer } from '../view/layers.js'
import { layersOf, type Tables } from '../view/reads.js'
import type { FileOptions, View } from '../view/view.js'
import { ChannelsTab } from './channels-tab.js'
import { FiltersTab } from './filters-tab.js'
import { LayerBar } from './layer-bar.js'
import { MarksTab } from './marks-tab.js'
import { ReadingSection } from './reading-section.js'
import { SceneSection } from './scene-section.js'

/** What each part of the panel gets. It sees the layer that is edited as if that were the only one. */
export interface Editing {
  /** The columns that the layer can show. */
  table: Table
  tables: Tables
  view: View
  edit: Edit
  /** Why the picture could not be drawn with this in place of `view`. */
  refusalOf: (view: View) => GlyphError | undefined
}

export function Panel({ scene, explorer }: { scene: Scene; explorer: Explorer }) {
  const count = layersOf(scene.view).length
  const [chosen, setChosen] = useState({ index: 0, count, opening: scene.opening })
  // A layer that has just been added is the one to edit.
  const isAdded = count > chosen.count && scene.opening === chosen.opening
  const index = isAdded ? count - 1 : Math.min(chosen.index, count - 1)
  if (count !== chosen.count || scene.opening !== chosen.opening)
    setChosen({ index, count, opening: scene.opening })

  const tables = tablesOf(scene)
  const view = useMemo(() => layerAlone(scene.view, index), [scene.view, index])
  const table = columnsOffered(view, tables(view.data))
  const changed = (whole: View, change: (alone: View) => View) =>
    editLayer(whole, index, (alone) => fitSummary(alone, change(alone), table))
  const editing: Editing = {
    ...{ table, tables, view },
    edit: (change, control) =>
      explorer.edit((whole) => changed(whole, change), control && `${control} ${index}`),
    refusalOf: (next) =>
      refusalOf(
        editLayer(scene.view, index, () => next),
        tables,
      ),
  }
  const onReopen = (options: FileOptions) =>
    void explorer.open('the file', (context) => reopen(scene, options, context, index))
  const onLinksFile = (files: File[]) =>
    void explorer.extend(files[0].name, (now, loading) => openLinks(now, index, files, loading))

  const narrowings = [...(view.filters ?? []), (view.every ?? 1) > 1, view.spacing].filter(Boolean)
  const settings = (
    <>
      <SceneSection {...editing} whole={scene.view} />
      {'file' in view.data && <ReadingSection {...view.data} onChange={onReopen} />}
    </>
  )
  // Each layer starts its controls afresh, but the tab stays.
  const tabs = [
    { title: 'Channels', content: <ChannelsTab key={index} {...editing} /> },
    {
      title: 'Marks',
      badge: view.marks?.length,
      content: <MarksTab key={index} {...editing} onLinksFile={onLinksFile} />,
    },
    {
      title: 'Filters',
      badge: narrowings.length,
      content: <FiltersTab key={index} {...editing} />,
    },
    { title: 'Settings', content: settings },
  ]
  return (
    <aside className="panel" aria-label="Controls">
      <LayerBar
        {...{ scene, index }}
        onChoose={(next) => setChosen({ ...chosen, index: next })}
        onFiles={(files) =>
          void explorer.extend(files[0].name, (now, loading) => openLayer(now, files, loading))
        }
        onCopy={() => explorer.edit((whole) => addLayer(whole, { ...view, selected: undefined }))}
        onRemove={() => explorer.edit((whole) => removeLayer(whole, index))}
      />
      <Tabs key={scene.dataset.title} label="Controls" tabs={tabs} />
    </aside>
  )
}
