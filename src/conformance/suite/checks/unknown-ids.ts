import { randomBytes, randomUUID } from 'node:crypto'
import type { Operation } from '../../../contract/operation.js'
import { specOf } from '../../judge/api.js'
import {
  describeRefusal,
  exampleRequest,
  fail,
  isGuessedStatus,
  serverError,
  type PlanContext,
  type Probe,
} from '../check.js'
import { Skipped } from '../stops.js'

export function unknownIdProbes({ api, target }: PlanContext, operation: Operation): Probe[] {
  const source = specOf(api, operation.id)
  const parameter = source.parameters.findLast((each) => each.in === 'path')
  const notFound = source.responses['404']
  if (!parameter || !notFound) return []

  const run: Probe['run'] = async (ctx) => {
    const prefixes = (parameter['x-ignored-with'] ?? []).flatMap(
      (scheme) => api.service.contract.securitySchemes[scheme]?.keyPrefixes ?? [],
    )
    if (Object.values(ctx.target.credentials).some((key) => prefixes.some((prefix) => key.startsWith(prefix)))) {
      throw new Skipped(`with this kind of key, the host ignores ${parameter.name}`)
    }
    const request = await exampleRequest(ctx, operation.id, { [parameter.name]: unknownIdLike(parameter.example) })
    const exchange = await ctx.send(request)
    const received = describeRefusal(ctx, exchange)
    if (exchange.status >= 500) fail(exchange, serverError(ctx, exchange, 'status 404', 'unknown_id'))
    if (exchange.succeeded) {
      const severity = isGuessedStatus(ctx, exchange, 404) ? 'drift' : 'failure'
      fail(exchange, { check: 'unknown_id_rejection', severity, expected: 'status 404', received })
    }
    if (exchange.status !== 404) throw new Skipped(`it was refused for another reason (${received})`)
  }
  return [
    { name: `with an unknown ${parameter.name}`, skip: target.keepsState ? undefined : 'a mock knows every id', run },
  ]
}

/** An id that no record has. It has the example's form, so that the host does not refuse it as malformed. */
export function unknownIdLike(example: unknown): string {
  if (typeof example === 'number' || /^\d+$/.test(String(example))) return '2147480000'
  if (/^[\da-f-]{36}$/.test(String(example))) return randomUUID()
  return `${/^[a-z]+_/.exec(String(example))?.[0] ?? ''}${randomBytes(6).toString('hex')}`
}
