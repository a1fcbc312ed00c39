// What the other packages may import, as "#three": the public names, and some that users do not get.
export * from './index.js'

export { DepthShade, shadingPeriodFor } from './draw/depth-shading/depth-shade.js'
export { shadeScene } from './draw/depth-shading/shade-scene.js'
export { DrawPlan, drawWhole, type SceneRender } from './draw/refine/draw-plan.js'
export { GpuClock } from './draw/refine/gpu-clock.js'
export { PartialPicture } from './draw/refine/partial-picture.js'
export { settingsOf, type StyledSettings } from './objects/glyph-options.js'
export { isShown } from './objects/is-shown.js'
export type { Sampling } from './objects/mark-views.js'
export { dataMatrixOf, ScaledGroup } from './objects/scaled-group.js'
