import { fork } from 'node:child_process'
import { once } from 'node:events'
import { UsageError } from '../../../errors.js'
import { type Relay, type Relayed, type RelayOptions, startRelay } from './relay.js'

// The relay runs in a process of its own, so that neither judging nor a full terminal can hold up an exchange.

type Message =
  | { kind: 'listening'; origin: string }
  | { kind: 'failed'; message: string }
  | { kind: 'relayed'; batch: Relayed[] }
  | { kind: 'dropped'; count: number }

// What may wait for the judge. Past this, exchanges are passed on and only counted.
const MAX_WAITING_BYTES = 48 * 1024 * 1024
const BYTES_BESIDE_BODIES = 4096
// To wake the judge after each exchange would cost the next one more than the relaying does.
const BATCH_MS = 50

export interface RelayListener {
  onRelayed(relayed: Relayed): void
  onDropped(count: number): void
}

export interface ForkedRelay extends Relay {
  /** Settles when the process has ended, for whatever reason. */
  ended: Promise<unknown>
}

/** `command` is the script and the arguments that make a process call `serveRelay`. */
export async function forkRelay(
  [script = '', ...args]: readonly string[],
  options: RelayOptions,
  listener: RelayListener,
): Promise<ForkedRelay> {
  const child = fork(script, args, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] })
  const ended = once(child, 'close')
  const origin = await new Promise<string>((resolve, reject) => {
    child.on('message', (message: Message) => {
      if (message.kind === 'listening') resolve(message.origin)
      else if (message.kind === 'failed') reject(new UsageError(message.message))
      else if (message.kind === 'relayed') for (const relayed of message.batch) listener.onRelayed(relayed)
      else listener.onDropped(message.count)
    })
    ended.then(() => reject(new Error("The proxy's relay ended before it listened.")), reject)
    child.send(options)
  })
  return {
    origin,
    ended,
    async close() {
      // It may have ended already.
      child.send('close', () => {})
      await ended
    },
  }
}

function weigh({ request, reply }: Relayed): number {
  return BYTES_BESIDE_BODIES + request.body.length + (reply?.body.length ?? 0)
}

/** The other end of `forkRelay`. */
export async function serveRelay(): Promise<void> {
  if (!process.send) throw new UsageError('This command is for api-quartet proxy to start.')
  // Ctrl-C reaches the whole group of processes. The parent decides when this one stops.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {})
  process.once('disconnect', () => process.exit())
  const send = (message: Message): Promise<unknown> =>
    new Promise((resolve) => process.send?.(message, undefined, {}, resolve))

  const batch: Relayed[] = []
  let [waitingBytes, dropped] = [0, 0]
  function onRelayed(relayed: Relayed): void {
    if (waitingBytes + weigh(relayed) > MAX_WAITING_BYTES) return void dropped++
    waitingBytes += weigh(relayed)
    if (batch.push(relayed) === 1) setTimeout(() => void flush(), BATCH_MS)
  }
  async function flush(): Promise<void> {
    const bytes = batch.reduce((sum, relayed) => sum + weigh(relayed), 0)
    if (batch.length > 0) await send({ kind: 'relayed', batch: batch.splice(0) })
    waitingBytes -= bytes
  }

  const [options] = (await once(process, 'message')) as [RelayOptions]
  try {
    const relay = await startRelay(options, onRelayed)
    await Promise.all([once(process, 'message'), send({ kind: 'listening', origin: relay.origin })])
    await relay.close()
    await flush()
    await send({ kind: 'dropped', count: dropped })
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    await send({ kind: 'failed', message: error.message })
  }
  process.disconnect()
}
