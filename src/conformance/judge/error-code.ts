import { matchStatus } from '../../contract/operation.js'
import type { Exchange } from './exchange.js'
import type { Judgement } from './judgement.js'
import type { Lesson } from './lessons.js'
import { describeValue, isToken } from './privacy.js'
import { sourceOf, type Subject } from './subject.js'

/** A failure's code is among those of its status. Whether it must have one is the schema's business. */
export function judgeErrorCode(judgement: Judgement, subject: Subject, { operation, status, json }: Exchange): void {
  const { responses } = sourceOf(subject, operation.id)
  const response = responses[matchStatus(responses, status) ?? '']
  const codes = response?.['x-error-codes']
  if (!codes || response['x-other-error-codes']) return
  const { code } = subject.service.readError(json)
  if (typeof code !== 'string' || codes.includes(code)) return
  const lessons: Lesson[] = isToken(code) ? [{ kind: 'add-error-code', node: response, name: code }] : []
  judgement.add(
    {
      check: 'error_code_conformance',
      evidence: response['x-evidence'],
      expected: `the code ${codes.join(' or ')}`,
      received: describeValue(code, 'code'),
    },
    ...lessons,
  )
}
