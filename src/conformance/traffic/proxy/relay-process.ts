import { fork } from 'node:child_process'
import { once } from 'node:events'
import { UsageError } from '../../../errors.js'
import { type RelayedExchange, type RelayOptions, startRelay } from './relay.js'

// The relay runs in a child process, so that neither judging nor a blocked terminal can delay the app's requests.

type Message =
  | { kind: 'listening'; origin: string }
  | { kind: 'failed'; message: string }
  | { kind: 'relayed'; batch: RelayedExchange[]; dropped: number }

// The most traffic that may wait for the judge. Further exchanges are forwarded and counted, but not judged.
const MAX_BACKLOG_BYTES = 48 * 1024 * 1024
// An estimate for the URL and the headers of one exchange.
const OVERHEAD_BYTES = 4096
// Exchanges go to the judge in batches, because waking its process takes longer than forwarding a request.
const BATCH_MS = 50

interface RelayListener {
  onRelayed(relayed: RelayedExchange): void
  /** Some exchanges were forwarded, but the backlog had no room for them. */
  onDropped(count: number): void
}

interface RelayProcess {
  origin: string
  /** Asks the process to finish the exchanges that are under way, hand them over, and exit. */
  stop(): void
  /** Resolves to the exit code, which is 0 only after an orderly stop. */
  exited: Promise<number | null>
}

/** `command` is the script and the arguments that make a process call `serveRelay`. */
export async function forkRelay(
  [script = '', ...args]: readonly string[],
  options: RelayOptions,
  listener: RelayListener,
): Promise<RelayProcess> {
  const child = fork(script, args, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] })
  const exited = once(child, 'close').then(([code]) => code as number | null)
  const origin = await new Promise<string>((resolve, reject) => {
    child.on('message', (message: Message) => {
      if (message.kind === 'listening') return resolve(message.origin)
      if (message.kind === 'failed') return reject(new UsageError(message.message))
      for (const relayed of message.batch) listener.onRelayed(relayed)
      if (message.dropped > 0) listener.onDropped(message.dropped)
    })
    exited.then(() => reject(new Error("The proxy's relay ended before it listened.")), reject)
    child.send(options)
  })
  // The callback swallows the error of a process that has exited already.
  return { origin, exited, stop: () => child.send('stop', () => {}) }
}

function sizeOf({ request, reply }: RelayedExchange): number {
  return OVERHEAD_BYTES + request.body.length + (reply?.body.length ?? 0)
}

/** Runs in the child process that `forkRelay` starts. */
export async function serveRelay(): Promise<void> {
  if (!process.send) throw new UsageError('This command is for api-quartet proxy to start.')
  // Ctrl-C reaches this process too, but the parent decides when it stops.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {})
  process.once('disconnect', () => process.exit())
  const send = (message: Message): Promise<unknown> =>
    new Promise((resolve) => process.send?.(message, undefined, {}, resolve))

  let batch: RelayedExchange[] = []
  let dropped = 0
  let backlogBytes = 0

  function onRelayed(relayed: RelayedExchange): void {
    if (batch.length === 0 && dropped === 0) setTimeout(() => void flush(), BATCH_MS)
    if (backlogBytes + sizeOf(relayed) > MAX_BACKLOG_BYTES) {
      dropped++
    } else {
      batch.push(relayed)
      backlogBytes += sizeOf(relayed)
    }
  }

  // An empty batch is sent too: once the last one is written, all earlier ones are, and the process may exit.
  async function flush(): Promise<void> {
    const message = { kind: 'relayed', batch, dropped } as const
    batch = []
    dropped = 0
    await send(message)
    for (const relayed of message.batch) backlogBytes -= sizeOf(relayed)
  }

  const [options] = (await once(process, 'message')) as [RelayOptions]
  try {
    const relay = await startRelay(options, onRelayed)
    await Promise.all([once(process, 'message'), send({ kind: 'listening', origin: relay.origin })])
    await relay.close()
    await flush()
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    await send({ kind: 'failed', message: error.message })
  }
  process.disconnect()
}
