/** How HDF5 starts. A block of the user's own, of 512 bytes or twice or four times that, may lead. */
// eslint-disable-next-line no-control-regex -- The signature holds a control character.
export const HDF5_START = /^([^]{512}|[^]{1024}|[^]{2048})?\x89HDF\r\n\x1a\n/
