// The little of plotly.js that the benchmark calls.
declare module 'plotly.js-gl3d-dist-min' {
  const Plotly: {
    react(element: HTMLElement, traces: object[], layout: object, config: object): Promise<unknown>
  }
  export default Plotly
}
