import { useEffect, useRef, useState } from 'react'
import type { VideoFile } from './encode-video.js'
import type { Progress, VideoPlan } from './plan.js'
import { renderFrames, type Subject } from './render-frames.js'

export type Recording =
  | { readonly kind: 'idle' }
  | { readonly kind: 'running'; readonly progress?: Progress }
  | { readonly kind: 'failed'; readonly message: string }

const IDLE: Recording = { kind: 'idle' }
const CHANGED = 'The view changed while it was being drawn.'

/** Makes one video at a time. It gives up on unmounting, or when `scene` becomes another object. */
export function useRecording(scene: object, onFile: (file: VideoFile) => void) {
  const [recording, setRecording] = useState(IDLE)
  const running = useRef<AbortController>(undefined)
  const finished = useRef(Promise.resolve())
  useEffect(() => () => running.current?.abort(new Error(CHANGED)), [scene])

  const record = async (subject: Subject, plan: VideoPlan) => {
    const { signal } = (running.current = new AbortController())
    const onProgress = (progress?: Progress) => setRecording({ kind: 'running', progress })
    onProgress()
    try {
      // The encoder's library is loaded only for those who make a video.
      const { encodeVideo } = await import('./encode-video.js')
      const file = await encodeVideo(renderFrames(subject, plan, { signal, onProgress }))
      signal.throwIfAborted()
      setRecording(IDLE)
      onFile(file)
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error)
      const cancelled = signal.aborted && signal.reason instanceof DOMException
      setRecording(cancelled ? IDLE : { kind: 'failed', message })
    } finally {
      running.current = undefined
    }
  }
  const start = (subject: Subject, plan: VideoPlan) => {
    if (!running.current) finished.current = record(subject, plan)
  }
  /** Resolves once the camera and the clock are back where they were. */
  const cancel = () => {
    running.current?.abort()
    return finished.current
  }
  return { recording, start, cancel }
}
