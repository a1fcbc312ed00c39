import type { RootState } from '@react-three/fiber'
import type { CameraHandle, CameraPose, GlyphObject } from 'glyphfield'
import { useCallback, useState, useSyncExternalStore } from 'react'
import { openLayer } from './data/add-data.js'
import { openExample, openFiles } from './data/open.js'
import { Explorer } from './explorer.js'
import { Panel } from './panel/panel.js'
import { CopyDialog, type Copy } from './shell/copy-dialog.js'
import { exportsOf } from './shell/export-actions.js'
import { GalleryDialog } from './shell/gallery-dialog.js'
import { Header } from './shell/header.js'
import { Messages } from './shell/messages.js'
import { useAddress } from './shell/use-address.js'
import { useIncomingFiles } from './shell/use-incoming-files.js'
import { useShortcuts } from './shell/use-shortcuts.js'
import type { Live } from './stage/live.js'
import { Stage } from './stage/stage.js'
import { PageDialog } from './standalone/page-dialog.js'
import { Icon } from './ui/icon.js'
import { VideoDialog } from './video/video-dialog.js'

export function App() {
  const [explorer] = useState(() => new Explorer())
  const state = useSyncExternalStore(explorer.subscribe, explorer.getState)
  const scene = state.history?.present
  const [canvas, setCanvas] = useState<RootState>()
  const [fields, setFields] = useState<Live['fields']>([])
  const [moved, setMoved] = useState<Live['moved']>()
  const [gallery, setGallery] = useState(false)
  const [copy, setCopy] = useState<Copy>()
  const [camera, setCamera] = useState<CameraHandle | null>(null)
  const [filming, setFilming] = useState(false)
  const [savingPage, setSavingPage] = useState(false)

  const onFiles = useCallback(
    (files: File[], asLayer = false) => {
      const title = files.length === 1 ? files[0].name : `${files.length} files`
      if (files.length === 0) return
      if (asLayer && explorer.getState().history)
        void explorer.extend(title, (now, loading) => openLayer(now, files, loading))
      else void explorer.open(title, (context) => openFiles(files, context))
    },
    [explorer],
  )
  const hovering = useIncomingFiles(onFiles, explorer.fail)
  useAddress(explorer, scene)
  useShortcuts(explorer)

  const onPose = useCallback((pose?: CameraPose) => setMoved({ pose }), [])
  const onCanvas = useCallback((created: RootState) => {
    setCanvas(created)
    setMoved(undefined)
  }, [])

  const onField = useCallback((field: GlyphObject | null, layer: number) => {
    setFields((last) => Object.assign([...last], { [layer]: field }))
  }, [])

  const live = { canvas, field: fields.at(0) ?? null, fields, moved, camera, filming }
  const exports =
    scene &&
    exportsOf(
      scene,
      live,
      setCopy,
      explorer,
      () => setFilming(true),
      () => setSavingPage(true),
    )
  return (
    <div className="app">
      <Header
        {...{ explorer, onFiles }}
        history={state.history}
        exports={exports?.menu ?? []}
        onGallery={() => setGallery(true)}
      />
      {scene && exports ? (
        <>
          <Stage
            key={scene.opening}
            {...{ scene, live }}
            edit={explorer.edit}
            onCanvas={onCanvas}
            onPose={onPose}
            onCamera={setCamera}
            onField={onField}
            onPng={exports.png}
            onCsv={exports.csv}
          />
          <Panel {...{ scene, explorer }} />
        </>
      ) : (
        <main className="welcome">
          {!state.task && <h1>Drop a file here, or choose an example from the gallery.</h1>}
        </main>
      )}
      <Messages {...{ explorer, state }} />
      {gallery && (
        <GalleryDialog
          current={scene?.dataset.example}
          onChoose={({ id, title }) =>
            void explorer.open(`“${title}”`, (context) => openExample(id, context))
          }
          onClose={() => setGallery(false)}
        />
      )}
      {copy && <CopyDialog {...copy} onClose={() => setCopy(undefined)} />}
      {filming && scene && <VideoDialog {...{ scene, live }} onClose={() => setFilming(false)} />}
      {savingPage && scene && (
        <PageDialog {...{ scene, live }} onClose={() => setSavingPage(false)} />
      )}
      {hovering && (
        <div className="drop" aria-hidden="true">
          <Icon name="open" />
          <strong>Drop to open</strong>
          Data or a saved view. It stays in this browser.
          {scene && <span>Hold Shift to add it as a layer.</span>}
        </div>
      )}
    </div>
  )
}
