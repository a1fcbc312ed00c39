import { expect, test } from 'vitest'
import { isOnlyThirdPartyNoise } from './third-party-noise.js'

const CLOCK = 'THREE.Clock: This module has been deprecated. Please use THREE.Timer instead.'

test('a log is left out only if every line of it is known noise', () => {
  expect(isOnlyThirdPartyNoise(`${CLOCK}\n${CLOCK}\n`)).toBe(true)
  expect(isOnlyThirdPartyNoise(`${CLOCK}\nglyphfield: a warning\n`)).toBe(false)
  expect(isOnlyThirdPartyNoise('THREE.WebGLProgram: Shader Error')).toBe(false)
})
