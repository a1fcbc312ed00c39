// What the other packages may import, as "#three": the public names, and some that users do not get.
export * from './index.js'
export { DepthShade, shadingPeriodFor } from './draw/depth-shading/depth-shade.js'
export { shadeScene } from './draw/depth-shading/shade-scene.js'
export { DrawPlan, drawWhole, type SceneRender } from './draw/refine/draw-plan.js'
export { GpuClock } from './draw/refine/gpu-clock.js'
export { PartialPicture } from './draw/refine/partial-picture.js'
export { placedLabels } from './marks/labels/labels-view.js'
export type { PlacedLabel } from './marks/labels/painter.js'
export { HALO } from './marks/labels/text.js'
export {
  eyePairs,
  labelStages,
  unpaintedCameras,
  wholeProjections,
  type Frame,
} from './marks/labels/stage.js'
export { settingsOf, type StyledSettings } from './objects/glyph-options.js'
export { isShown } from './objects/is-shown.js'
export type { Sampling } from './objects/mark-views.js'
export { dataMatrixOf, ScaledGroup } from './objects/scaled-group.js'
export { RenderHook } from './objects/render-hook.js'
export { drawFigure } from './svg/draw-figure.js'
export { drawMarks } from './svg/draw-marks.js'
export { Lens } from './svg/lens.js'
export { labelsIn, readMarks } from './svg/read-marks.js'
export { surveyScene, type Survey } from './svg/survey.js'
