import type { ServiceName } from '../contract/names.js'
import type { Effect, HttpMethod } from '../contract/operation.js'
import { fails, type Finding } from './judge/finding.js'

export type Stage = 'read' | 'scenario' | 'probe' | 'dredd' | 'traffic'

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
  /** How long it ran, waits included. */
  durationMs?: number | undefined
}

/** One thing that is wrong, however many findings show it. */
export interface Cause {
  /** The same from run to run, and in later releases. Each of its findings has it as `cause`. */
  id: string
  /** The worst of its findings. */
  severity: Finding['severity']
  /** One plain sentence. */
  summary: string
  /** The operations and events in which it shows. */
  operations: string[]
  /** The baseline accepts all of its findings. */
  accepted?: boolean | undefined
}

export interface OperationResult {
  operationId: string
  method: HttpMethod
  path: string
  effect: Effect
  /** An operation counts as checked only once a successful reply to it has been judged. */
  checked: boolean
  outcome: 'passed' | 'drift' | 'failed' | 'unchecked'
  /** In traffic, how many calls of it there were. */
  seen?: number | undefined
}

export interface EventResult extends Pick<OperationResult, 'checked' | 'outcome'> {
  type: string
  seen: number
}

/** What a HAR file or the proxy showed of one service. */
export interface TrafficSummary {
  /** Calls and webhooks, judged or not. */
  exchanges: number
  events: EventResult[]
  /** The webhooks whose signature a secret confirmed. */
  verifiedSignatures: number
  /** The success replies and payloads that the spec guesses. */
  inferred: {
    /** Those that fitted, and in which every guessed field was seen. */
    borneOut: number
    contradicted?: number | undefined
    seen: number
    specified: number
  }
  /** The exchanges that could not be judged in full, by reason. None counts against the host. */
  notJudged: Record<string, number>
  /** Requests that break the spec, and that the host refused. They are the app's, and change no verdict. */
  mistakes: Finding[]
}

export type Verdict = 'conforms' | 'does not conform' | 'could not check'

export interface ServiceReport {
  service: ServiceName
  target: string
  verdict: Verdict
  /** What kept the run from checking all that it should. Any of these rules out `conforms`. */
  problems: string[]
  coverage: { checked: number; specified: number }
  operations: OperationResult[]
  checks: CheckResult[]
  /** The findings, grouped by what lies behind them. The worst for your code comes first. */
  causes?: Cause[] | undefined
  /** The findings of all checks, each once. */
  findings: Finding[]
  /** For each guessed reply or event that came: the pointers of the guessed fields that it never had. */
  neverSeen?: Record<string, string[]> | undefined
  /** What the run made or changed on the host, and could not undo. */
  leftovers: string[]
  /** Where the run had to ask again, after a brief failure or for a list that lagged. */
  notes?: string[] | undefined
  /** The baseline's entries that this run did not find, and the operations in which it looked for them. */
  noLongerOccurring?: Pick<Cause, 'id' | 'operations'>[] | undefined
  /** Present when the requests were another program's. */
  traffic?: TrafficSummary | undefined
}

export interface Report {
  verdict: Verdict
  /** 0 conforms, 1 does not conform, 2 could not check. */
  exitCode: 0 | 1 | 2
  strict: boolean
  services: ServiceReport[]
  /** For HAR files: all their entries, those that belong to no service, and the services that had none. */
  har?: { entries: number; ignored: number; absent: ServiceName[] } | undefined
}

/** The outcome of an operation or an event, given its own findings. */
export function outcomeOf(findings: readonly Finding[], checked: boolean, strict: boolean): OperationResult['outcome'] {
  if (findings.length === 0) return checked ? 'passed' : 'unchecked'
  return findings.some((finding) => fails(finding, strict)) ? 'failed' : 'drift'
}

export function verdictOf(findings: readonly Finding[], problems: readonly string[], strict: boolean): Verdict {
  if (findings.some((finding) => fails(finding, strict))) return 'does not conform'
  return problems.length > 0 ? 'could not check' : 'conforms'
}

export function toReport(services: ServiceReport[], strict: boolean): Report {
  const verdicts = services.map(({ verdict }) => verdict)
  if (verdicts.includes('does not conform')) return { verdict: 'does not conform', exitCode: 1, strict, services }
  const isComplete = verdicts.length > 0 && !verdicts.includes('could not check')
  return isComplete
    ? { verdict: 'conforms', exitCode: 0, strict, services }
    : { verdict: 'could not check', exitCode: 2, strict, services }
}
