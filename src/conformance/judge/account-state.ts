import { matchStatus } from '../../contract/operation.js'
import type { Exchange } from './exchange.js'
import { sourceOf, type Subject } from './subject.js'

/** What the account needs, if the spec says that this refusal can speak of the account and not of the request. */
export function lackShownBy(
  subject: Subject,
  { operation, status, json }: Pick<Exchange, 'operation' | 'status' | 'json'>,
): string | undefined {
  const { responses } = sourceOf(subject, operation.id)
  const state = responses[matchStatus(responses, status) ?? '']?.['x-account-state']
  const { code } = subject.service.readError(json)
  return !state?.codes || state.codes.some((each) => each === code) ? state?.needs : undefined
}
