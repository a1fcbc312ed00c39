declare module 'virtual:viewer-url' {
  /** Where the site has the viewer of saved pages. See `viewer-plugin.js`. */
  const url: string
  export default url
}
