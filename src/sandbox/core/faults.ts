import * as v from 'valibot'
import type { Store } from './store.js'
import type { Table } from './table.js'

export interface Fault {
  /** An operationId. */
  operation: string
  /** `fail` answers with an error, `stall` holds the answer back, `drop` closes the connection. */
  mode: 'fail' | 'stall' | 'drop'
  /** How many of the next calls it affects. 1 by default. */
  times?: number
  /** For `fail`. 500 by default. */
  status?: number
  /** For `fail`. */
  retryAfterSeconds?: number
  /** For `stall`: answer after this long. By default, never. */
  ms?: number
  /** Carry the request out first, so that only its answer is lost. */
  afterEffect?: boolean
}

/** The longest wait that a timer allows, which is almost 25 days. */
export const MAX_STALL_MS = 2 ** 31 - 1

const optionalInteger = (min: number, max: number) =>
  v.optional(v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max)))

export function faultSchema(operationIds: string[]): v.GenericSchema<Fault> {
  return v.strictObject({
    operation: v.picklist(operationIds),
    mode: v.picklist(['fail', 'stall', 'drop']),
    times: optionalInteger(1, Number.MAX_SAFE_INTEGER),
    status: optionalInteger(400, 599),
    retryAfterSeconds: optionalInteger(0, Number.MAX_SAFE_INTEGER),
    ms: optionalInteger(0, MAX_STALL_MS),
    afterEffect: v.optional(v.boolean()),
  })
}

/** The faults waiting for each operation, in the order in which they were injected. */
export class Faults {
  /** By operationId. */
  readonly #waiting: Table<{ id: string; queue: { fault: Fault; left: number }[] }>

  constructor(store: Store) {
    this.#waiting = store.table('faults')
  }

  inject(fault: Fault): void {
    const queue = this.#waiting.get(fault.operation)?.queue ?? []
    this.#waiting.put({ id: fault.operation, queue: [...queue, { fault, left: fault.times ?? 1 }] })
  }

  take(operationId: string): Fault | undefined {
    const [next, ...later] = this.#waiting.get(operationId)?.queue ?? []
    if (!next) return undefined
    this.#waiting.put({ id: operationId, queue: next.left > 1 ? [{ ...next, left: next.left - 1 }, ...later] : later })
    return next.fault
  }

  clear(): void {
    this.#waiting.clear()
  }
}
