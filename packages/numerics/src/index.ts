export { boundsOf, extendBounds, type Bounds, type BoundsOptions } from './fields/bounds.js'
export type { Field, FieldLabels, ScalarField, VectorField } from './fields/field.js'
export {
  gridCoordinates,
  type GridAxes,
  type GridAxis,
  type GridCoordinatesOptions,
} from './fields/grid-coordinates.js'
export {
  coordinateField,
  scalarField,
  vectorField,
  type VectorSource,
} from './fields/make-field.js'
export {
  mapCoordinates,
  mapToScalars,
  mapToVectors,
  type CoordinateFunction,
  type MapCoordinatesOptions,
  type VectorMap,
} from './fields/map-field.js'
export { parametricCurve, parametricSurface, parametricVolume } from './fields/parametric.js'
export {
  traceStreamlines,
  type StreamlineRow,
  type TraceStreamlinesOptions,
} from './flow/trace-streamlines.js'
export { affineFunction, type AffineOptions } from './functions/affine.js'
export {
  checkDerivatives,
  type DerivativeCheck,
  type DerivativeCheckOptions,
  type DerivativeComparison,
  type DerivativeReport,
} from './functions/check-derivatives.js'
export type { DifferenceOptions, DifferenceScheme } from './functions/differences.js'
export {
  gaussian,
  inverseMultiquadric,
  multiquadric,
  pNorm,
  type ParametricOptions,
} from './functions/families.js'
export {
  parametricFunction,
  type ParametricDefinition,
  type ParametricFunction,
} from './functions/parametric-function.js'
export type { ProbeOptions } from './functions/probe-points.js'
export { sampleFunction, type SampleOptions, type SampleRow } from './functions/sample.js'
export {
  numericalGradient,
  numericalHessian,
  scalarFunction,
  type FunctionDefinition,
  type Matrix,
  type ScalarFunction,
} from './functions/scalar-function.js'
export {
  measureCost,
  type CallCost,
  type FunctionCost,
  type CostOptions,
} from './functions/measure-cost.js'
export { fitGrid, functionGrid } from './grids/function-grid.js'
export { geometricGrid, uniformGrid, type GeometricGridOptions } from './grids/geometric-grid.js'
export type { Grid, GridRow } from './grids/grid.js'
export type { Potential } from './particles/potential.js'
export { particleProblem, type ParticleProblem } from './particles/problem.js'
export type { Confinement } from './particles/region.js'
export type { SolveOptions } from './particles/search.js'
export { relaxParticles, solveParticles } from './particles/solve.js'
export type { ParticleRow, ParticleState, ParticleStatus } from './particles/state.js'
export { COULOMB_CONSTANT, type FixedParticle, type ParticleOptions } from './particles/system.js'
export type { SeedSphere, SummarizeOptions } from '#core'
export {
  principalComponents,
  type PrincipalComponents,
  type PrincipalComponentsOptions,
} from './summaries/principal-components.js'
export { sourceRows, summaryRows } from './summaries/source-rows.js'
export { summarize } from './summaries/summarize.js'
export {
  isosurface,
  type IsosurfaceMesh,
  type IsosurfaceMeshOptions,
} from './surfaces/isosurface.js'
export { triangulate, type TriangulateOptions } from './surfaces/triangulate.js'
