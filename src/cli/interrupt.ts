// npm and the terminal can each pass on the same Ctrl-C, so signals this close together count as one.
const SAME_INTERRUPT_MS = 1000

/** Aborts on the first Ctrl-C or termination request. A second, later one ends the process at once. */
export function onInterrupt(): AbortSignal {
  const controller = new AbortController()
  let firstAt = Infinity
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (Date.now() - firstAt > SAME_INTERRUPT_MS) process.exit(130)
      firstAt = Math.min(firstAt, Date.now())
      controller.abort()
    })
  }
  return controller.signal
}
