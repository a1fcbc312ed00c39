// The shaders and the legend's pictures share these constants, so that their shading matches.

/** Where the headlight comes from, in the camera's frame: above left, so that no two faces match. */
export const LIGHT = [-0.3, 0.5, 0.8124] as const
/** A face that points away from the light has the brightness `AMBIENT`. Facing it adds `DIFFUSE`. */
export const AMBIENT = 0.3
export const DIFFUSE = 0.76
/** What the brightness is multiplied by where a deformation marks its surface. */
export const MARKED = 0.42
