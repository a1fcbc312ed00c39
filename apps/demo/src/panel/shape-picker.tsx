import { ShapePicture } from 'glyphfield'
import { solidFamily } from 'glyphfield/core'
import { Choice, Switch } from '../ui/fields.js'
import { FAMILIES, familyBesideSize, familyOf, variablesOf } from '../view/families.js'
import { SOLIDS, type ShapeChoice } from '../view/view.js'
import type { Editing } from './panel.js'

const LOBES = [
  [1, 0, 0, 0, 0, 0],
  [0, 1, 0, 1, 0, 0],
  [1, 1, 1, 1, 1, 1],
]

/** Each family as it starts, and the levels that picture it. */
const OFFERS: readonly [ShapeChoice, readonly (number | number[])[]][] = [
  [{ family: 'superquadric' }, [0, 0.62, 1]],
  [{ family: 'warp', from: 'tetrahedron', to: 'cube' }, [0, 0.5, 1]],
  [{ family: 'turb' }, [0, 0.6, 1]],
  [{ family: 'circle' }, [0, 0.25, 1]],
  [{ family: 'blob' }, LOBES],
  [{ family: 'set' }, [0.35, 0.55, 0.95]],
  [{ family: 'arrow' }, [0]],
  [{ family: 'tensor' }, [0]],
]

const titled = <Name extends string>(names: readonly Name[]) =>
  names.map((name) => [name, name[0].toUpperCase() + name.slice(1)] as const)

export function ShapePicker({ table, view, edit }: Editing) {
  const { shape, channels } = view
  const choose = (next?: ShapeChoice) => edit((now) => ({ ...now, shape: next }))
  const variables = variablesOf(table, channels.shape)
  const lacking = ({ family }: ShapeChoice) => {
    if (variables > FAMILIES[family].variables) return `It cannot show ${variables} variables`
    if (family === 'arrow' && !channels.direction) return 'Map a column to Direction first'
    if (family === 'tensor' && !channels.tensor) return 'Map a column to Tensor first'
    return undefined
  }
  return (
    <section>
      <h2>Shape family</h2>
      <div className="families">
        <button
          type="button"
          aria-pressed={!shape}
          disabled={variables > 2}
          onClick={() => choose()}
        >
          <ShapePicture family={solidFamily()} size={26} aria-hidden />
          Automatic
        </button>
        {OFFERS.map(([choice, levels]) => (
          <button
            key={choice.family}
            type="button"
            aria-pressed={choice.family === shape?.family}
            disabled={lacking(choice) !== undefined}
            title={lacking(choice)}
            onClick={() => choice.family !== shape?.family && choose(choice)}
          >
            <span className="levels" aria-hidden>
              {levels.map((value, i) => (
                <ShapePicture key={i} family={familyOf(choice)} value={value} size={26} />
              ))}
            </span>
            {FAMILIES[choice.family].title}
          </button>
        ))}
      </div>
      {familyBesideSize(view, table) && (
        <Switch
          label="Equal area"
          checked={view.equalArea ?? false}
          onChange={(equalArea) => edit((now) => ({ ...now, equalArea }))}
        />
      )}
      {shape?.family === 'warp' &&
        (['from', 'to'] as const).map((end) => (
          <Choice
            key={end}
            label={`Warp ${end}`}
            value={shape[end]}
            options={titled(SOLIDS)}
            onChange={(solid) => choose({ ...shape, [end]: solid })}
          />
        ))}
      {shape?.family === 'arrow' && (
        <Choice
          label="Kind"
          value={shape.kind ?? 'arrow'}
          options={titled(['arrow', 'cone'] as const)}
          onChange={(kind) => choose({ ...shape, kind })}
        />
      )}
      {shape?.family === 'tensor' && (
        <Choice
          label="Kind"
          value={shape.kind ?? 'superquadric'}
          options={titled(['superquadric', 'ellipsoid', 'box'] as const)}
          onChange={(kind) => choose({ ...shape, kind })}
        />
      )}
    </section>
  )
}
