import { Blob } from 'node:buffer'
import { createHash } from 'node:crypto'
import type { Contract } from '../../contract/service.js'
import { isRecord, parseJson } from '../../util/json.js'
import { HOUR, type Clock } from './clock.js'
import { Problem } from './refusal.js'
import type { Answer } from './reply.js'
import type { Store } from './store.js'
import type { Table } from './table.js'

interface Replay {
  /** The caller and the key. */
  id: string
  fingerprint: string
  expiresAt: number
  answer: Answer
}

const FALLBACK_HOURS = 24

/** Remembers successful answers by key. A refused request had no effect, so its key stays free. */
export class Replays {
  readonly #replays: Table<Replay>
  readonly #running = new Map<string, Promise<unknown>>()
  readonly #clock: Clock
  readonly #policy: Contract['idempotentReplay']

  constructor(policy: Contract['idempotentReplay'], clock: Clock, store: Store) {
    this.#replays = store.table('replays', { links: ['answer'] })
    this.#policy = policy
    this.#clock = clock
  }

  async once(key: string, request: unknown, perform: () => Promise<Answer>): Promise<Answer> {
    const fingerprint = await fingerprintOf(request)
    // If a request with the same key is still running, this one waits, and runs only if the first fails.
    while (this.#running.has(key)) await this.#running.get(key)
    this.#forgetExpired()

    const replay = this.#replays.get(key)
    if (replay) {
      if (replay.fingerprint !== fingerprint) {
        throw new Problem('idempotency-mismatch', 'This idempotency key was first used for a different request.')
      }
      return markAsReplay(replay.answer, this.#policy)
    }

    const outcome = perform().then((answer) => {
      const expiresAt = this.#clock.now() + (this.#policy?.hours ?? FALLBACK_HOURS) * HOUR
      this.#replays.insert({ id: key, fingerprint, expiresAt, answer: { ...answer, headers: { ...answer.headers } } })
      return answer
    })
    const finish = (): void => void this.#running.delete(key)
    this.#running.set(key, outcome.then(finish, finish))
    return outcome
  }

  #forgetExpired(): void {
    for (const replay of this.#replays) {
      if (replay.expiresAt > this.#clock.now()) return
      this.#replays.delete(replay)
    }
  }
}

function markAsReplay({ status, headers, body }: Answer, { header, field }: Contract['idempotentReplay'] = {}): Answer {
  const json = field !== undefined && typeof body === 'string' ? parseJson(body) : undefined
  return {
    status,
    headers: { ...headers, ...(header && { [header.toLowerCase()]: 'true' }) },
    body: field && isRecord(json) && field in json ? JSON.stringify({ ...json, [field]: true }) : body,
  }
}

/** Hashes a request, ignoring the order of fields, spacing and the multipart boundary. */
async function fingerprintOf(value: unknown): Promise<string> {
  const hash = createHash('sha256')
  async function add(part: unknown): Promise<void> {
    if (part instanceof Blob) {
      hash.update(`file ${part.size} `).update(new Uint8Array(await part.arrayBuffer()))
    } else if (Array.isArray(part)) {
      hash.update(`[${part.length} `)
      for (const item of part) await add(item)
    } else if (isRecord(part)) {
      hash.update('{')
      await add(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
    } else {
      hash.update(`${JSON.stringify(part)} `)
    }
  }
  await add(value)
  return hash.digest('base64')
}
