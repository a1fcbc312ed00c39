import {
  InstancedBufferGeometry,
  type BufferGeometry,
  type InstancedMesh,
  type Object3D,
  type WebGLRenderer,
} from 'three'

/** A point takes about as long to draw as this many vertices of a mesh. */
const POINT_COST = 4

/** How much a draw call has to do. */
export interface DrawSize {
  /** The parts that can be drawn separately: the instances of a mark's draw, or 1 for any other. */
  readonly parts: number
  /** The cost of each part, in vertices. */
  readonly partCost: number
}

/** A draw call that three or a mark has asked for, and that happens only if `issue` is called. */
export interface HeldDraw extends DrawSize {
  /** Whether it goes to a render target, as for a mirror. */
  readonly isOffscreen: boolean
  /** Draws every `step`-th part from `first` up to `end`. By default that is all of them. */
  issue(first?: number, end?: number, step?: number): void
}

/** A mark's geometry is indices alone, so nothing but `gl_InstanceID` tells its instances apart. */
const isMarkGeometry = (geometry: BufferGeometry): geometry is InstancedBufferGeometry =>
  geometry instanceof InstancedBufferGeometry && Object.keys(geometry.attributes).length === 0

/**
 * Runs `render`, and hands `decide` each draw of a scene that goes to the canvas, and each draw of a
 * mark that goes elsewhere. All others happen as usual.
 */
export function interceptDraws(
  renderer: WebGLRenderer,
  scene: Object3D,
  render: () => void,
  decide: (draw: HeldDraw) => void,
): void {
  const original = renderer.renderBufferDirect
  renderer.renderBufferDirect = (...call) => {
    const [, drawnScene, geometry, , object] = call
    const draw = () => original.apply(renderer, call)
    const isMark = isMarkGeometry(geometry)
    const isOffscreen = renderer.getRenderTarget() !== null
    const size = sizeOf(geometry, object)
    // Marks rely on the empty draws of their proxies, after which three sends their uniforms again.
    const isEmpty = size.parts * size.partCost === 0
    if (isEmpty || (isOffscreen ? !isMark : drawnScene !== scene)) return draw()
    decide({
      ...size,
      isOffscreen,
      issue(first = 0, end = size.parts, step = 1) {
        if (first >= end) return
        const isWhole = first === 0 && end === size.parts && step === 1
        if (isWhole || !isMark) draw()
        else drawInstances(renderer, geometry, draw, { first, end, step })
      },
    })
  }
  try {
    render()
  } finally {
    renderer.renderBufferDirect = original
  }
}

function sizeOf(geometry: BufferGeometry, object: Object3D): DrawSize {
  const available =
    geometry.index ?? (geometry.attributes.position as { count: number } | undefined)
  const vertices = Math.min(geometry.drawRange.count, available?.count ?? Infinity)
  const cost = Number.isFinite(vertices) ? vertices * ('isPoints' in object ? POINT_COST : 1) : 0
  if (isMarkGeometry(geometry)) return { parts: geometry.instanceCount, partCost: cost }
  let copies = 'isInstancedMesh' in object ? (object as InstancedMesh).count : 1
  if (geometry instanceof InstancedBufferGeometry && Number.isFinite(geometry.instanceCount)) {
    copies = geometry.instanceCount
  }
  return { parts: 1, partCost: cost * copies }
}

function drawInstances(
  renderer: WebGLRenderer,
  geometry: InstancedBufferGeometry,
  draw: () => void,
  { first, end, step }: { first: number; end: number; step: number },
): void {
  const gl = renderer.getContext()
  const all = geometry.instanceCount
  // A draw of no instances makes three choose the program, and set its other uniforms.
  geometry.instanceCount = 0
  draw()
  const program = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null
  const range = program && gl.getUniformLocation(program, 'uInstanceRange')
  if (range) {
    gl.uniform2i(range, first, step - 1)
    geometry.instanceCount = Math.ceil((end - first) / step)
    draw()
    gl.uniform2i(range, 0, 0)
  }
  geometry.instanceCount = all
  // A shader that cannot draw a part draws everything in place of the first part.
  if (!range && first === 0) draw()
}
