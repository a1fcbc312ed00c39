import { Button } from '../ui/button.js'
import { Choice, Row, Slider, Switch } from '../ui/fields.js'
import { placeCoastlines } from '../view/coastlines.js'
import { setAspect, setFit } from '../view/edits.js'
import type { View } from '../view/view.js'
import { AspectField } from './aspect-field.js'
import type { Editing } from './panel.js'

/** The settings of the `whole` picture, and the glyph size and tooltip of the layer. */
export function SceneSection({ table, tables, view, whole, edit }: Editing & { whole: View }) {
  const change = (part: Partial<View>, control?: string) =>
    edit((current) => ({ ...current, ...part }), control)
  // Where the slider rests while the field chooses the size: that of rows spread through a cube.
  const size = view.glyphSize ?? Math.min(0.3, 1 / Math.cbrt(table.length))
  const fit = view.fit ?? (view.channels.position && !view.aspect ? 'contain' : 'stretch')
  const obstacle = view.coastlines && placeCoastlines(whole, tables(whole.data)).obstacle
  return (
    <section>
      <h2>Scene</h2>
      <Row label="Glyph size">
        {(id) => (
          <div className="inline">
            <Slider
              id={id}
              min={-2.7}
              max={0}
              step={0.03}
              value={Math.log10(size)}
              aria-valuetext={`${view.glyphSize ?? 'automatic'}`}
              onChange={(power) => change({ glyphSize: +(10 ** power).toPrecision(2) }, 'size')}
            />
            <Button
              aria-pressed={view.glyphSize === undefined}
              onClick={() =>
                change({ glyphSize: view.glyphSize ? undefined : +size.toPrecision(2) })
              }
            >
              Auto
            </Button>
          </div>
        )}
      </Row>
      <Choice<View['mode']>
        label="View"
        value={view.mode === '2d' ? '2d' : undefined}
        options={[
          [undefined, '3D'],
          ['2d', 'Flat chart'],
        ]}
        onChange={(mode) => change({ mode, pose: undefined })}
      />
      <Choice<View['up']>
        label="Upward"
        value={view.up === 'z' ? 'z' : undefined}
        options={[
          [undefined, 'Y'],
          ['z', 'Z'],
        ]}
        onChange={(up) => change({ up })}
      />
      <Choice<View['fit']>
        label="Fit"
        value={fit}
        options={[
          ['stretch', 'Stretch each axis'],
          ['contain', 'Keep proportions'],
        ]}
        onChange={(chosen) => edit((current) => setFit(current, chosen))}
      />
      <AspectField
        aspect={view.aspect}
        contained={fit === 'contain'}
        onChange={(aspect) => edit((current) => setAspect(current, aspect))}
      />
      <Choice<string | undefined>
        label="Tooltip title"
        value={view.tooltipTitle}
        options={[[undefined, 'None'], ...table.names.map((name) => [name, name] as const)]}
        onChange={(tooltipTitle) => change({ tooltipTitle })}
      />
      {whole.layers && (
        <Switch
          label="Layer as backdrop"
          checked={view.backdrop ?? false}
          onChange={(on) => change({ backdrop: on || undefined, selected: undefined })}
        />
      )}
      <Switch label="Axes" checked={view.axes ?? true} onChange={(axes) => change({ axes })} />
      <Switch
        label="Legend"
        checked={view.legend ?? true}
        onChange={(legend) => change({ legend })}
      />
      <Switch
        label="Depth shading"
        checked={view.depthShading ?? false}
        onChange={(on) => change({ depthShading: on || undefined })}
      />
      <Switch
        label="Coastlines"
        checked={view.coastlines ?? false}
        onChange={(on) => change({ coastlines: on || undefined })}
      />
      {obstacle && (
        <p className="remark" role="status">
          {obstacle}
        </p>
      )}
    </section>
  )
}
