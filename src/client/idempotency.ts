import type { Operation } from '../contract/operation.js'
import { UsageError } from '../errors.js'
import { isRecord } from '../util/json.js'
import { randomUuid } from '../util/runtime.js'

/** Whether sending the operation twice has the effect of sending it once. */
export function isSafeToRepeat({ method, idempotency, repeatable }: Operation): boolean {
  return (method !== 'POST' && method !== 'PATCH') || idempotency !== undefined || repeatable === true
}

/** The key of one call: the caller's, wherever they put it, or a new one. Undefined if the vendor honours none. */
export function chooseIdempotencyKey(
  operation: Operation,
  option: string | undefined,
  headers: Readonly<Record<string, string>>,
  body: unknown,
): string | undefined {
  const { id: operationId, idempotency } = operation
  if (!idempotency) {
    if (option === undefined || isSafeToRepeat(operation)) return undefined
    throw new UsageError(`${operationId} honours no idempotency key, so one would not prevent a repeat.`, {
      operationId,
    })
  }

  const inRequest =
    idempotency.in === 'header'
      ? headers[idempotency.name.toLowerCase()]
      : isRecord(body)
        ? body[idempotency.name]
        : undefined
  const key = option ?? inRequest ?? newKey(operationId, { ...(isRecord(body) && body), ...headers })
  if (typeof key !== 'string' || key.trim() === '') {
    throw new UsageError('An idempotency key must be a string that is not empty.', { operationId })
  }
  if (key !== (inRequest ?? key)) {
    throw new UsageError(`The idempotencyKey option and ${idempotency.name} differ. Give one.`, { operationId })
  }
  return key
}

/** Makes a key. It throws if the caller put one where the vendor ignores it, as a repeat would be charged twice. */
function newKey(operationId: string, sent: Record<string, unknown>): string {
  const misplaced = Object.keys(sent).find((name) => /^(x-)?idempotency[-_]?key$/i.test(name) && sent[name])
  if (misplaced)
    throw new UsageError(`${operationId} does not read ${misplaced} there. Pass the idempotencyKey option.`, {
      operationId,
    })
  return randomUuid()
}
