// A live frame is one for the screen, which another can follow, so it may show a sample. Any other
// render, as for an export, a print or a screenshot of the user's own, must be whole.

let isLive = false

export const isLiveFrame = () => isLive

/** Says that fiber's loop has started on its canvases, or has finished with them. */
export function setLiveFrame(value: boolean): void {
  isLive = value
}

function withLiveFrame(value: boolean, work: () => void): void {
  const before = isLive
  isLive = value
  try {
    work()
  } finally {
    isLive = before
  }
}

/** Runs renders that must be whole, even if they are asked for in the middle of a frame. */
export const withWholePictures = (work: () => void) => withLiveFrame(false, work)

/** Runs a frame for the screen from outside fiber's loop. */
export const asLiveFrame = (work: () => void) => withLiveFrame(true, work)
