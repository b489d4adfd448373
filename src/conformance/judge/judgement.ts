import type { Finding } from './finding.js'
import type { Lesson } from './lessons.js'

/** What a check must say. Without a severity, a miss of an inferred shape is drift and any other is a failure. */
export type NewFinding = Pick<Finding, 'check' | 'expected' | 'received'> &
  Partial<Pick<Finding, 'pointer' | 'severity' | 'evidence'>>

/** Collects the findings on one exchange or one webhook, and what `--learn` can do about its drift. */
export class Judgement {
  readonly findings: Finding[] = []
  readonly lessons: Lesson[] = []
  readonly #operationId: string
  readonly #status: number | undefined

  constructor(operationId: string, status?: number) {
    this.#operationId = operationId
    this.#status = status
  }

  add(finding: NewFinding, ...lessons: Lesson[]): void {
    const { check, evidence, severity = evidence === 'inferred' ? 'drift' : 'failure' } = finding
    const { pointer = '', expected, received } = finding
    const [operationId, status] = [this.#operationId, this.#status]
    this.findings.push({ check, severity, operationId, pointer, expected, received, status, evidence })
    if (severity === 'drift') this.lessons.push(...lessons)
  }
}
