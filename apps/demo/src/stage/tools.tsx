import type { Edit } from '../explorer.js'
import { Button } from '../ui/button.js'
import { Select, type Options } from '../ui/fields.js'
import { Icon } from '../ui/icon.js'
import type { View } from '../view/view.js'
import { useReducedMotion } from './use-reduced-motion.js'

interface ToolsProps {
  view: View
  edit: Edit
  lasso: boolean
  onLasso: (lasso: boolean) => void
  turning: boolean
  onTurning: (turning: boolean) => void
  onReset: () => void
  onPng: () => void
}

const STEREO: Options<View['stereo']> = [
  [undefined, 'No stereo'],
  ['parallel', 'Parallel'],
  ['cross-eyed', 'Cross-eyed'],
  ['anaglyph', 'Red–cyan'],
]

export function Tools(props: ToolsProps) {
  const { view, edit, lasso, onLasso, turning, onTurning, onReset, onPng } = props
  const reducedMotion = useReducedMotion()
  return (
    <div className="tools" role="group" aria-label="Tools">
      <Button icon="lasso" text="wide" aria-pressed={lasso} onClick={() => onLasso(!lasso)}>
        Lasso
      </Button>
      <Button
        icon="box"
        text="wide"
        aria-pressed={view.box !== undefined}
        onClick={() => edit((now) => ({ ...now, box: now.box ? undefined : {} }))}
      >
        Subset box
      </Button>
      <div className="stereo">
        <Icon name="stereo" />
        <Select
          aria-label="Stereo"
          value={view.stereo}
          options={STEREO}
          onChange={(stereo) => edit((now) => ({ ...now, stereo }))}
        />
      </div>
      {view.mode !== '2d' && (
        <Button
          icon="turn"
          text="never"
          title={
            reducedMotion
              ? 'The turntable is off, because your system asks for reduced motion'
              : 'Turntable'
          }
          disabled={reducedMotion}
          aria-pressed={turning && !reducedMotion}
          onClick={() => onTurning(!turning)}
        >
          Turntable
        </Button>
      )}
      <Button icon="home" text="never" onClick={onReset}>
        Reset camera
      </Button>
      <Button icon="image" text="never" onClick={onPng}>
        Save PNG
      </Button>
    </div>
  )
}
