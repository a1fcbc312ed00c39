export const FRAME_RATE = 30

/** What the user has asked for. */
export interface VideoPlan {
  /** Whether the camera makes one whole turn. */
  readonly turn: boolean
  /** Whether the clock runs from the first step to the last. */
  readonly time: boolean
  readonly seconds: number
  /** In pixels. The width follows from the shape of the picture on screen. */
  readonly height: number
}

/** How far the work has come: the time steps are loaded first, and then the frames are drawn. */
export interface Progress {
  readonly phase: 'steps' | 'frames'
  readonly done: number
  readonly total: number
}

export const frameCountOf = ({ seconds }: VideoPlan) => Math.round(seconds * FRAME_RATE)

/** The moment of a frame. The first and the last frame show the first and the last step exactly. */
export function timeOfFrame(times: readonly number[], frame: number, count: number): number {
  const [first, last] = [times[0], times[times.length - 1]]
  return frame === count - 1 ? last : first + ((last - first) * frame) / (count - 1)
}
