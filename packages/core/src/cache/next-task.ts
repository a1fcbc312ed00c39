/** Browsers, workers and Node all have it, but this package is compiled without their types. */
declare const MessageChannel: new () => Record<
  'port1' | 'port2',
  { onmessage: () => void; close(): void; postMessage(message: null): void }
>

/** Waits for the next task. A timer would not do: a background tab gets only one a second. */
export function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (task: () => void) => void }
  return new Promise((resolve) => {
    if (setImmediate) return setImmediate(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}
