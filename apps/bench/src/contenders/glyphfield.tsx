import { GlyphField, MappingNode, Shape } from 'glyphfield'
import type { MappingSpec } from 'glyphfield/core'
import { GlyphObject, linesMark, type GlyphObjectOptions } from 'glyphfield/three'
import type { Raycaster } from 'three'
import { LINE_WIDTH, type LineScene } from '../line-scene.js'
import { SMALLEST, type Columns, type Row, type Scene } from '../scene.js'
import type { Surface } from '../surface.js'
import { viewAt } from '../view.js'
import { fiberRoot } from './fiber-root.js'
import { painterOf, rendererOf } from './three-parts.js'

/** The options that draw a scene, with any changes to its colour mapping. */
export function optionsOf(scene: Scene, color: Partial<MappingSpec> = {}): GlyphObjectOptions {
  const mappings: MappingSpec[] = [
    { from: 'x', to: 'x' },
    { from: 'y', to: 'y' },
    { from: 'z', to: 'z' },
    { from: 'size', to: 'size', scale: 'linear', domain: [0, 1], range: [SMALLEST, 1] },
    { from: 'heat', to: 'color', scheme: 'viridis', ...color },
  ]
  if (scene.family.levels > 1) mappings.push({ from: 'kind', to: 'shape', domain: [0, 1] })
  if (scene.translucent) mappings.push({ from: 'opacity', to: 'opacity' })
  const { columns, family, glyphSize, detail } = scene
  return { data: columns, mappings, shape: family, glyphSize, detail, fit: 'none' }
}

export function create(surface: Surface, scene: Scene) {
  const field = new GlyphObject(optionsOf(scene))
  return {
    field,
    draw: painterOf(rendererOf(surface), [field]),
    recolor: (from: string) => field.update(optionsOf(scene, { from })),
    replace: (data: Columns | Row[]) => field.update({ ...optionsOf(scene), data }),
    pick: (raycaster: Raycaster) => raycaster.intersectObject(field, false)[0]?.instanceId,
  }
}

export function createLines(surface: Surface, { columns }: LineScene) {
  const field = new GlyphObject({
    data: columns,
    mappings: [
      { from: 'x', to: 'x' },
      { from: 'y', to: 'y' },
      { from: 'z', to: 'z' },
      { from: 'heat', to: 'color', scheme: 'viridis' },
    ],
    fit: 'none',
    glyphs: false,
    marks: [linesMark({ by: 'line', width: LINE_WIDTH })],
  })
  return { draw: painterOf(rendererOf(surface), [field]) }
}

export async function mount(surface: Surface, { family, glyphSize }: Scene) {
  const root = await fiberRoot(surface)
  return async (rows: Row[]) => {
    await root.show(
      <GlyphField data={rows} fit="none" glyphSize={glyphSize}>
        <MappingNode from="x" to="x" />
        <MappingNode from="y" to="y" />
        <MappingNode from="z" to="z" />
        <MappingNode from="size" to="size" scale="linear" domain={[0, 1]} range={[SMALLEST, 1]} />
        <MappingNode from="heat" to="color" scheme="viridis" />
        <Shape family={family} />
      </GlyphField>,
    )
    root.draw(viewAt(0))
  }
}
