/**
 * The first browsers with `light-dark()`. For older ones Vite rewrites it as a media query, which
 * follows the system and ignores the switch between light and dark.
 */
export const cssTarget = ['chrome123', 'edge123', 'firefox120', 'safari17.5', 'ios17.5']
