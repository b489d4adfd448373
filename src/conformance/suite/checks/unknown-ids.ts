import { randomBytes, randomUUID } from 'node:crypto'
import type { Operation } from '../../../contract/operation.js'
import type { LoadedApi } from '../../judge/api.js'
import { describeRefusal, exampleRequest, fail, isGuessedStatus, type Run, type Trial } from '../check.js'
import { Skipped } from '../stops.js'
import type { Target } from '../target.js'
import type { Probe } from './probe.js'

export function unknownIdProbes({ spec, service }: LoadedApi, operation: Operation, kind: Target['kind']): Probe[] {
  const source = spec.operations.get(operation.id)
  const parameter = source?.parameters.findLast((each) => each.in === 'path')
  const notFound = source?.responses['404']
  if (!parameter || !notFound) return []

  async function run(current: Run, trial: Trial): Promise<void> {
    if (!parameter) return
    const prefixes = (parameter['x-ignored-with'] ?? []).flatMap(
      (scheme) => service.contract.securitySchemes[scheme]?.keyPrefixes ?? [],
    )
    if (Object.values(current.target.credentials).some((key) => prefixes.some((prefix) => key.startsWith(prefix)))) {
      throw new Skipped(`with this kind of key, the host ignores ${parameter.name}`)
    }
    const request = await exampleRequest(current, operation.id, { [parameter.name]: unknownIdLike(parameter.example) })
    const exchange = await current.gate.send(trial, request)
    const received = describeRefusal(current, exchange)
    if (exchange.succeeded || exchange.status >= 500) {
      const severity = exchange.succeeded && isGuessedStatus(current, exchange, 404) ? 'drift' : 'failure'
      fail(exchange, { check: 'unknown_id_rejection', severity, expected: 'status 404', received })
    }
    if (exchange.status !== 404) throw new Skipped(`it was refused for another reason (${received})`)
  }
  return [
    { name: `with an unknown ${parameter.name}`, skip: kind === 'mock' ? 'a mock knows every id' : undefined, run },
  ]
}

/** Shaped like the example, so that the host gets as far as looking it up. */
export function unknownIdLike(example: unknown): string {
  if (typeof example === 'number' || /^\d+$/.test(String(example))) return '2147480000'
  if (/^[\da-f-]{36}$/.test(String(example))) return randomUUID()
  return `${/^[a-z]+_/.exec(String(example))?.[0] ?? ''}${randomBytes(6).toString('hex')}`
}
