import { createHash } from 'node:crypto'
import { isRecord } from '../../contract/json.js'
import type { Contract } from '../../contract/service.js'
import { type Clock, HOUR } from './clock.js'
import { Problem } from './refusal.js'
import type { Answer } from './reply.js'

interface Entry {
  fingerprint: string
  expiresAt: number
  /** Undefined once the request has failed. */
  answer: Promise<Answer | undefined>
}

const FALLBACK_HOURS = 24

/** Remembers successful answers by key. A refused request had no effect, so its key stays free. */
export class Replays {
  readonly #entries = new Map<string, Entry>()
  readonly #clock: Clock
  readonly #policy: Contract['idempotentReplay']

  constructor(policy: Contract['idempotentReplay'], clock: Clock) {
    this.#policy = policy
    this.#clock = clock
  }

  async once(key: string, request: unknown, perform: () => Answer | Promise<Answer>): Promise<Answer> {
    const fingerprint = await fingerprintOf(request)
    this.#forgetExpired()

    // A request that arrives while its twin is running waits for it, and runs only if the twin fails.
    for (let entry; (entry = this.#entries.get(key));) {
      const answer = await entry.answer
      if (!answer) continue
      if (entry.fingerprint !== fingerprint) {
        throw new Problem('idempotency-mismatch', 'This idempotency key was first used for a different request.')
      }
      const marker = this.#policy?.header?.toLowerCase()
      return { ...answer, headers: { ...answer.headers, ...(marker && { [marker]: 'true' }) } }
    }

    const outcome = Promise.resolve().then(perform)
    this.#entries.set(key, {
      fingerprint,
      expiresAt: this.#clock.now() + (this.#policy?.hours ?? FALLBACK_HOURS) * HOUR,
      answer: outcome.catch(() => void this.#entries.delete(key)),
    })
    return outcome
  }

  #forgetExpired(): void {
    for (const [key, { expiresAt }] of this.#entries) {
      if (expiresAt > this.#clock.now()) return
      this.#entries.delete(key)
    }
  }
}

/** The same for two requests that differ only in the order of fields, in spacing or in a multipart boundary. */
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
