import { useLayoutEffect } from 'react'
import { nextTask } from '../shell/next-task.js'

const pending = new Set<object>()

/** Holds back the next frame of a video for as long as something that it shows is loading. */
export function useVideoWaitsFor(loading: boolean): void {
  useLayoutEffect(() => {
    if (!loading) return undefined
    const work = {}
    pending.add(work)
    return () => void pending.delete(work)
  }, [loading])
}

export const sleep = (milliseconds: number) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds))

/** Lets React catch up, and waits until nothing is loading. `check` throws to give up. */
export async function whenLoaded(check: () => void): Promise<void> {
  await nextTask()
  while (pending.size > 0) {
    check()
    await sleep(10)
  }
  check()
}
