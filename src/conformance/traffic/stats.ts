import { causesOf } from '../causes.js'
import type { LoadedApi } from '../judge/api.js'
import { type CheckName, fails, type Finding, identityOf, isFrom } from '../judge/finding.js'
import { UnseenFields } from '../judge/unseen-fields.js'
import {
  type CheckResult,
  type EventResult,
  outcomeOf,
  type ServiceReport,
  type TrafficSummary,
  verdictOf,
} from '../report.js'

// These findings say nothing against a reply's or a payload's inferred shape.
const NO_CONTRADICTION: CheckName[] = ['undocumented_field', 'request_conformance', 'webhook_signature']

interface Seen {
  count: number
  /** Whether a successful reply, or an event's payload, was judged whole. */
  checked: boolean
}

/** What one service's traffic has shown so far. It holds counts and findings, and nothing of the traffic itself. */
export class TrafficStats {
  readonly findings = new CountedFindings()
  readonly mistakes = new CountedFindings()
  exchanges = 0
  /** The exchanges that were judged whole, or that had a finding. */
  judged = 0
  verifiedSignatures = 0
  readonly #api: LoadedApi
  readonly #unseenFields: UnseenFields
  readonly #seen = new Map<string, Seen>()
  readonly #notJudged: Record<string, number> = {}

  constructor(api: LoadedApi) {
    this.#api = api
    this.#unseenFields = new UnseenFields(api.spec)
  }

  /** Whether a success or an event was judged whole. Refusals alone do not show that the API works. */
  get hasChecked(): boolean {
    return [...this.#seen.values()].some(({ checked }) => checked)
  }

  /** `name` is an operationId or an event. */
  countSeen(name: string, checked: boolean, body: unknown): void {
    if (checked) this.#unseenFields.note(name, body)
    const before = this.#seen.get(name)
    this.#seen.set(name, { count: (before?.count ?? 0) + 1, checked: checked || before?.checked === true })
  }

  countNotJudged(reason: string, count = 1): void {
    this.#notJudged[reason] = (this.#notJudged[reason] ?? 0) + count
  }

  toReport(target: string, strict: boolean, knownProblems: readonly string[]): ServiceReport {
    const { name, spec, service } = this.#api
    const findings = this.findings.list()
    const resultOf = (id: string): Omit<EventResult, 'type'> => {
      const { count = 0, checked = false } = this.#seen.get(id) ?? {}
      const itsFindings = findings.filter(({ operationId }) => operationId === id)
      return { checked, outcome: outcomeOf(itsFindings, checked, strict), seen: count }
    }
    const operations = Object.values(service.contract.operations).map(({ id, method, path, effect }) => ({
      operationId: id,
      method,
      path,
      effect,
      ...resultOf(id),
    }))

    const problems = [...knownProblems]
    if (!this.hasChecked)
      problems.push(this.judged ? 'the traffic has no success of any operation' : 'nothing could be judged')
    if (this.findings.overflowed) problems.push('there were too many different findings to keep them all')
    const names = new Set([...this.#seen.keys(), ...findings.map(({ operationId }) => operationId)])
    return {
      service: name,
      target,
      verdict: verdictOf(findings, problems, strict),
      problems,
      coverage: { checked: operations.filter(({ checked }) => checked).length, specified: operations.length },
      operations,
      checks: [...names].map((id) => this.#checkOf(id, findings, strict)),
      causes: causesOf(findings),
      findings,
      neverSeen: this.#unseenFields.list(),
      leftovers: [],
      traffic: {
        exchanges: this.exchanges,
        events: [...spec.webhooks.keys()].map((type) => ({ type, ...resultOf(type) })),
        verifiedSignatures: this.verifiedSignatures,
        inferred: this.#countInferred(findings),
        notJudged: { ...this.#notJudged },
        mistakes: this.mistakes.list(),
      },
    }
  }

  #checkOf(name: string, all: Finding[], strict: boolean): CheckResult {
    const findings = all.filter(({ operationId }) => operationId === name)
    const operations = this.#api.spec.operations.has(name) ? [name] : []
    const result = { stage: 'traffic' as const, name, operations, findings }
    if (findings.some((finding) => fails(finding, strict))) return { ...result, outcome: 'failed' }
    if (findings.length > 0 || this.#seen.get(name)?.checked) return { ...result, outcome: 'passed' }
    return { ...result, outcome: 'skipped', reason: 'the traffic has no whole success of it' }
  }

  #countInferred(findings: Finding[]): TrafficSummary['inferred'] {
    const { seen, specified } = this.#unseenFields
    const contradicting = findings.filter(
      (finding) => (finding.status ?? 200) < 400 && !isFrom(finding, ...NO_CONTRADICTION),
    )
    const fitting = seen.filter((name) => !contradicting.some(({ operationId }) => operationId === name))
    const neverSeen = this.#unseenFields.list()
    const borneOut = fitting.filter((name) => !neverSeen[name]).length
    return { borneOut, contradicted: seen.length - fitting.length, seen: seen.length, specified }
  }
}

// Bounds the memory of a long run whose traffic keeps showing new findings.
const MAX_FINDINGS_PER_SEVERITY = 1000

/** Keeps each finding once, with the number of exchanges that showed it. */
class CountedFindings {
  readonly #byIdentity = new Map<string, Finding & { count: number }>()
  readonly #kept = { failure: 0, drift: 0 }
  overflowed = false

  /** Takes the findings of one exchange, and gives those that are new. */
  add(findings: readonly Finding[]): Finding[] {
    const identities = new Set<string>()
    return findings.filter((finding) => {
      const identity = identityOf(finding)
      if (identities.has(identity)) return false
      identities.add(identity)
      const known = this.#byIdentity.get(identity)
      if (known) {
        known.count++
        return false
      }
      const hasRoom = this.#kept[finding.severity]++ < MAX_FINDINGS_PER_SEVERITY
      if (hasRoom) this.#byIdentity.set(identity, { ...finding, count: 1 })
      else this.overflowed = true
      return hasRoom
    })
  }

  list(): Finding[] {
    return [...this.#byIdentity.values()]
  }
}
