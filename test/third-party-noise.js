const KNOWN = [
  // @react-three/fiber 9 makes a Clock for every canvas.
  /^THREE\.Clock: This module has been deprecated/,
  // Chromium's software rasteriser, whenever a canvas is read or composited.
  /GL Driver Message .* GPU stall due to ReadPixels/,
  // Three, when `compileAsync` runs on a rasteriser that cannot compile in the background.
  /KHR_parallel_shader_compile extension not supported/,
  // @react-three/xr 6 calls zustand in an old way.
  /^\[DEPRECATED\] Use `createWithEqualityFn`/,
  // The emulated headset, at the start of each session.
  /^Nominal frame rate updated/,
  // Storybook, when it unmounts one story before it runs the next in a test.
  /^The current testing environment is not configured to support act/,
]

/** Whether a console line is one that other software prints whatever this library does. */
export const isThirdPartyNoise = (line) => KNOWN.some((pattern) => pattern.test(line))

/** The same for several lines. Vitest joins those that come together, and one of them may be ours. */
export const isOnlyThirdPartyNoise = (log) => log.trim().split(/\n+/).every(isThirdPartyNoise)
