import { ApiQuartetError, brand, type ErrorContext, UsageError } from '../errors.js'
import { anyItemIn } from '../util/json.js'
import { callSafely } from '../util/options.js'
import { describeMismatch, type Mismatch } from './mismatch.js'

/** A reply or a webhook payload that departs from the spec. */
export interface Drift {
  service: string
  /** Set for a reply. */
  operationId?: string
  status?: number
  /** Set for a webhook. */
  eventType?: string
  mismatches: readonly Mismatch[]
}

export interface ValidationOptions {
  /** On a mismatch, `'warn'` (the default) returns the data and reports it, `'strict'` throws, `'off'` does not look. */
  validate?: 'warn' | 'strict' | 'off' | undefined
  /** Receives each mismatch under `'warn'`, in place of the console. */
  onDrift?: ((drift: Drift) => unknown) | undefined
}

export type DriftHandler = (drift: Drift, data: unknown, idempotencyKey?: string) => void

const MODES = ['warn', 'strict', 'off']
// Each place in a reply is warned of once. A map that is keyed by ids has endless places, so the warnings stop here.
const PLACES_REMEMBERED = 1000

/** Gives undefined when validation is off. `warned` holds the places that have been warned of already. */
export function createDriftHandler(
  { validate = 'warn', onDrift }: ValidationOptions,
  warned = new Set<string>(),
): DriftHandler | undefined {
  if (!MODES.includes(validate)) throw new UsageError(`validate must be one of ${MODES.join(', ')}.`)
  if (validate === 'off') return undefined

  return (drift, data, idempotencyKey) => {
    const subject = drift.eventType
      ? `The ${drift.service} event ${drift.eventType}`
      : `The reply to ${drift.service} ${drift.operationId}`
    if (validate === 'strict') throw new ContractError(subject, { ...drift, data, idempotencyKey })
    if (onDrift) return void callSafely('onDrift', onDrift, drift)

    const fresh = drift.mismatches.filter(({ pointer, expected }) => {
      const place = `${subject} ${anyItemIn(pointer) || expected}`
      return warned.size < PLACES_REMEMBERED && !warned.has(place) && warned.add(place)
    })
    if (fresh.length > 0) console.warn(`api-quartet: ${describeMismatches(subject, fresh)}`)
  }
}

export interface ContractErrorDetails extends ErrorContext {
  status?: number
  mismatches: readonly Mismatch[]
  data?: unknown
}

/** A successful reply, or a signed event, is not what the spec describes. A write that throws this did take effect. */
export class ContractError extends ApiQuartetError {
  static {
    brand(this, 'ContractError')
  }

  override readonly name = 'ContractError'
  readonly status: number | undefined
  readonly mismatches: readonly Mismatch[]
  readonly #data: unknown

  constructor(subject: string, details: ContractErrorDetails) {
    super(describeMismatches(subject, details.mismatches), details)
    this.status = details.status
    this.mismatches = details.mismatches
    this.#data = details.data
  }

  /** What did arrive. It is a getter so that logging the error does not print it: a reply can hold a new key. */
  get data(): unknown {
    return this.#data
  }
}

const MISMATCHES_SHOWN = 3
export const WRONG_GUESS =
  'The contract is at fault: the vendor does not document this shape, and our guess is wrong.' +
  ' To repair it, run "api-quartet conform" or "api-quartet proxy" with --learn, and then "api-quartet generate".'

function describeMismatches(subject: string, mismatches: readonly Mismatch[]): string {
  const shown = mismatches.slice(0, MISMATCHES_SHOWN).map(describeMismatch)
  const rest = mismatches.length > shown.length ? `; and ${mismatches.length - shown.length} more` : ''
  const advice = mismatches.some(({ isWrongGuess }) => isWrongGuess) ? ` ${WRONG_GUESS}` : ''
  return `${subject} does not match its contract: ${shown.join('; ')}${rest}.${advice}`
}
