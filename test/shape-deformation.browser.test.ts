import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { blobFamily, superquadricFamily, tensorFamily, type Deformation } from 'glyphfield/core'
import { COARSENESSES, deformed } from '../packages/core/src/shapes/mesh-checks.test-helper.js'

const gl = new OffscreenCanvas(1, 1).getContext('webgl2')!
afterAll(() => gl.getExtension('WEBGL_lose_context')!.loseContext())

/** Runs a deformation's GLSL over points, and reads back 7 numbers for each. */
function compile({ glsl, parameters }: Deformation) {
  const program = gl.createProgram()
  const attach = (type, source) => {
    const shader = gl.createShader(type)!
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`)
    gl.compileShader(shader)
    expect(gl.getShaderInfoLog(shader)).toBe('')
    gl.attachShader(program, shader)
  }
  attach(
    gl.VERTEX_SHADER,
    `${glsl}
    layout(location = 0) in vec3 given;
    uniform float values[${parameters}];
    out vec3 bent; out vec3 facing; out float marked;
    void main() { bent = given; deform(bent, facing, marked, values); gl_Position = vec4(0); }`,
  )
  attach(gl.FRAGMENT_SHADER, 'void main() {}')
  gl.transformFeedbackVaryings(program, ['bent', 'facing', 'marked'], gl.INTERLEAVED_ATTRIBS)
  gl.linkProgram(program)
  expect(gl.getProgramParameter(program, gl.LINK_STATUS)).toBe(true)
  gl.useProgram(program)
  gl.enable(gl.RASTERIZER_DISCARD)
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer())
  gl.enableVertexAttribArray(0)
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0)
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer())
  return (positions: Float32Array, values: number[]) => {
    const result = new Float32Array((positions.length / 3) * 7)
    gl.bufferData(gl.ARRAY_BUFFER, positions, gl.STREAM_DRAW)
    gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, result.byteLength, gl.STREAM_COPY)
    gl.uniform1fv(gl.getUniformLocation(program, 'values'), values)
    gl.beginTransformFeedback(gl.POINTS)
    gl.drawArrays(gl.POINTS, 0, positions.length / 3)
    gl.endTransformFeedback()
    gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, result)
    return result
  }
}

// Eighths are exact in 32 bits, and often equal, so ties and zeros are met.
const eighths = (length, min, max) =>
  fc.array(
    fc.integer({ min, max }).map((n) => n / 8),
    { minLength: length, maxLength: length },
  )
const eigenvalues = eighths(3, -8, 8).map((values) => values.sort((a, b) => b * b - a * a))

test.each([
  ['superquadric', superquadricFamily(), eighths(2, -1, 9)],
  ['blob', blobFamily(), eighths(14, -1, 9)],
  ['tensor', tensorFamily(), eigenvalues],
  ['sharpest tensor', tensorFamily({ sharpness: 20 }), eigenvalues],
  ['ellipsoid', tensorFamily({ kind: 'ellipsoid' }), eigenvalues],
  ['box', tensorFamily({ kind: 'box' }), eigenvalues],
])('the GPU bends a %s as the CPU does', (_, { deformation }, parameters) => {
  const run = compile(deformation!)
  const examples = [0, 1].map((value) => [Array(deformation!.parameters).fill(value), 0])
  fc.assert(
    fc.property(parameters, fc.constantFrom(...COARSENESSES), (values, coarseness) => {
      const { positions, normals, marks } = deformed(deformation!, values, coarseness)
      const expected = marks.flatMap((mark, i) => [
        ...positions.subarray(3 * i, 3 * i + 3),
        ...normals.subarray(3 * i, 3 * i + 3),
        mark,
      ])
      const errors = run(deformation!.mesh(coarseness).positions, values).map((value, i) =>
        Math.abs(value - expected[i]),
      )
      expect(Math.max(...errors)).toBeLessThan(1e-3)
    }),
    { numRuns: 30, examples },
  )
})
