/**
 * Lets a vertex shader draw a part of its instances, which WebGL cannot do by itself.
 * `uInstanceRange` is the first instance, and how many are skipped after each. It is zero unless a
 * large picture is being built in parts.
 */
export const withInstanceRange = (shader: string) =>
  'uniform ivec2 uInstanceRange;\n' +
  shader.replaceAll('gl_InstanceID', '(uInstanceRange.x + (uInstanceRange.y + 1) * gl_InstanceID)')
