import { datasetOf, type Scene } from '../data/scene.js'
import { Button } from '../ui/button.js'
import { Select } from '../ui/fields.js'
import { FileButton } from '../ui/file-button.js'
import { layersOf } from '../view/reads.js'

interface LayerBarProps {
  scene: Scene
  /** The layer that the panel edits. */
  index: number
  onChoose: (index: number) => void
  onFiles: (files: File[]) => void
  onCopy: () => void
  onRemove: () => void
}

export function LayerBar({ scene, index, onChoose, onFiles, onCopy, onRemove }: LayerBarProps) {
  const titles = layersOf(scene.view).map(({ data }) => datasetOf(scene, data).title)
  const isOnly = titles.length === 1
  return (
    <div className="layers" role="group" aria-label="Layers">
      {!isOnly && (
        <Select
          aria-label="Layer to edit"
          value={index}
          options={titles.map((title, k) => [k, `${k + 1}. ${title}`])}
          onChange={onChoose}
        />
      )}
      <FileButton icon="add" text={isOnly ? 'always' : 'never'} onFiles={onFiles}>
        Add a file as a layer
      </FileButton>
      <Button icon="copy" text="never" onClick={onCopy}>
        Duplicate this layer
      </Button>
      {!isOnly && (
        <Button icon="close" text="never" onClick={onRemove}>
          Remove this layer
        </Button>
      )}
    </div>
  )
}
