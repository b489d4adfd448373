// npm and the terminal can each pass on the same Ctrl-C.
const ECHO_MS = 1000

/** Aborts on the first Ctrl-C or termination request. A second, later one ends the process at once. */
export function onInterrupt(): AbortSignal {
  const controller = new AbortController()
  let firstAt = Infinity
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (Date.now() - firstAt > ECHO_MS) process.exit(130)
      firstAt = Math.min(firstAt, Date.now())
      controller.abort()
    })
  }
  return controller.signal
}
