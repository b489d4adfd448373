import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'

/** How a body leaves when it is not sent in one piece. */
export interface Pacing {
  chunks: readonly string[]
  /** The real time between one chunk and the next. */
  delayMs: number
  /** The connection is dropped where the next chunk would have come. */
  isCut: boolean
}

/** Gives each chunk when it is due, and never two in one turn of the event loop. It throws once `signal` aborts. */
export async function* pace({ chunks, delayMs, isCut }: Pacing, signal: AbortSignal): AsyncGenerator<string, void> {
  const pause = (): Promise<void> =>
    delayMs > 0 ? sleep(delayMs, undefined, { signal }) : nextTurn(undefined, { signal })
  for (const [position, chunk] of chunks.entries()) {
    if (position > 0) await pause()
    yield chunk
  }
  if (isCut) await pause()
}
