import type { ServiceName } from '../contract/names.js'
import type { Effect, HttpMethod } from '../contract/operation.js'
import type { Finding } from './judge/finding.js'

export type Stage = 'read' | 'scenario' | 'probe' | 'dredd'

export interface CheckResult {
  stage: Stage
  name: string
  /** The operations that it may send. */
  operations: string[]
  /** `error` is a check that could not be finished. `planned` appears only in a dry run. */
  outcome: 'passed' | 'failed' | 'skipped' | 'error' | 'planned'
  /** Why it was skipped, or could not be finished. */
  reason?: string | undefined
  findings: Finding[]
}

export interface OperationResult {
  operationId: string
  method: HttpMethod
  path: string
  effect: Effect
  /** An operation counts as checked only once a successful reply to it has been judged. */
  checked: boolean
  outcome: 'passed' | 'drift' | 'failed' | 'unchecked'
}

export type Verdict = 'conforms' | 'does not conform' | 'could not check'

export interface ServiceReport {
  service: ServiceName
  target: string
  verdict: Verdict
  /** What kept the run from being whole. Any of these rules out `conforms`. */
  problems: string[]
  coverage: { checked: number; specified: number }
  operations: OperationResult[]
  checks: CheckResult[]
  /** The findings of all checks, each once. */
  findings: Finding[]
  /** What the run made or changed on the host, and could not undo. */
  leftovers: string[]
  /** Where the run had to ask again, after a brief failure or for a list that lagged. */
  notes?: string[] | undefined
}

export interface Report {
  verdict: Verdict
  /** 0 conforms, 1 does not conform, 2 could not check. */
  exitCode: 0 | 1 | 2
  strict: boolean
  services: ServiceReport[]
}

export function toReport(services: ServiceReport[], strict: boolean): Report {
  const verdicts = services.map(({ verdict }) => verdict)
  if (verdicts.includes('does not conform')) return { verdict: 'does not conform', exitCode: 1, strict, services }
  const isWhole = verdicts.length > 0 && !verdicts.includes('could not check')
  return isWhole
    ? { verdict: 'conforms', exitCode: 0, strict, services }
    : { verdict: 'could not check', exitCode: 2, strict, services }
}
