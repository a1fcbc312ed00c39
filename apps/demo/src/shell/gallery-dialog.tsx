import type { Example } from '../gallery/example.js'
import { GALLERY } from '../gallery/examples.js'
import { Dialog } from '../ui/dialog.js'

interface GalleryDialogProps {
  current?: Example
  onChoose: (example: Example) => void
  onClose: () => void
}

const THUMBNAILS = import.meta.glob<string>('../gallery/thumbnails/*.webp', {
  eager: true,
  import: 'default',
})

export function GalleryDialog({ current, onChoose, onClose }: GalleryDialogProps) {
  return (
    <Dialog title="Gallery" onClose={onClose}>
      {(close) => (
        <ul className="gallery">
          {GALLERY.map((example) => (
            <li key={example.id}>
              <button
                type="button"
                value={example.id}
                aria-current={example === current}
                onClick={() => {
                  close()
                  onChoose(example)
                }}
              >
                <img src={THUMBNAILS[`../gallery/thumbnails/${example.id}.webp`]} alt="" />
                <strong>{example.title}</strong>
                <span>{example.summary}</span>
                <small>{example.credit}</small>
              </button>
            </li>
          ))}
        </ul>
      )}
    </Dialog>
  )
}
