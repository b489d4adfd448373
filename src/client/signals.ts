type Listener = () => void

const watches = new WeakMap<AbortSignal, { listeners: Set<Listener>; notify: Listener }>()

/**
 * Calls `listener` when the signal aborts, and gives the function that stops listening. All calls on one signal share
 * one real listener, since Node warns of a leak above ten.
 */
export function onAbort(signal: AbortSignal | undefined, listener: Listener): () => void {
  if (!signal) return () => {}
  const listeners = watches.get(signal)?.listeners ?? new Set()
  const notify = watches.get(signal)?.notify ?? (() => listeners.forEach((each) => each()))
  watches.set(signal, { listeners, notify })
  if (listeners.size === 0) signal.addEventListener('abort', notify)
  listeners.add(listener)
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) signal.removeEventListener('abort', notify)
  }
}
