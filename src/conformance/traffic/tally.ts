import { successesOf } from '../../spec/operations.js'
import type { LoadedApi } from '../judge/api.js'
import { fails, type Finding } from '../judge/finding.js'
import {
  outcomeOf,
  verdictOf,
  type CheckResult,
  type EventResult,
  type ServiceReport,
  type TrafficSummary,
} from '../report.js'
import { CountedFindings } from './counted-findings.js'

interface Sighting {
  count: number
  /** A whole success, or a whole payload, was judged. */
  checked: boolean
}

/** What one service's traffic has shown so far. It holds counts and findings, and nothing of the traffic itself. */
export class Tally {
  readonly findings = new CountedFindings()
  readonly mistakes = new CountedFindings()
  exchanges = 0
  /** Those of which something was judged, beyond a status and headers. */
  judged = 0
  verifiedSignatures = 0
  readonly #api: LoadedApi
  readonly #sightings = new Map<string, Sighting>()
  readonly #notJudged: Record<string, number> = {}

  constructor(api: LoadedApi) {
    this.#api = api
  }

  /** `name` is an operationId or an event. */
  see(name: string, checked: boolean): void {
    const before = this.#sightings.get(name)
    this.#sightings.set(name, { count: (before?.count ?? 0) + 1, checked: checked || before?.checked === true })
  }

  passOver(reason: string, count = 1): void {
    this.#notJudged[reason] = (this.#notJudged[reason] ?? 0) + count
  }

  toReport(target: string, strict: boolean, known: readonly string[]): ServiceReport {
    const { name, spec, service } = this.#api
    const findings = this.findings.list()
    const resultOf = (id: string): Omit<EventResult, 'type'> => {
      const { count = 0, checked = false } = this.#sightings.get(id) ?? {}
      const own = findings.filter(({ operationId }) => operationId === id)
      return { checked, outcome: outcomeOf(own, checked, strict), seen: count }
    }
    const operations = Object.values(service.contract.operations).map(({ id, method, path, effect }) => ({
      operationId: id,
      method,
      path,
      effect,
      ...resultOf(id),
    }))

    const problems = this.judged === 0 ? [...known, 'nothing could be judged'] : [...known]
    if (this.findings.overflowed) problems.push('there were too many different findings to keep them all')
    const names = new Set([...this.#sightings.keys(), ...findings.map(({ operationId }) => operationId)])
    return {
      service: name,
      target,
      verdict: verdictOf(findings, problems, strict),
      problems,
      coverage: { checked: operations.filter(({ checked }) => checked).length, specified: operations.length },
      operations,
      checks: [...names].map((id) => this.#checkOf(id, findings, strict)),
      findings,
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
    if (findings.length > 0 || this.#sightings.get(name)?.checked) return { ...result, outcome: 'passed' }
    return { ...result, outcome: 'skipped', reason: 'the traffic has no whole success of it' }
  }

  // A field that the spec lacks does not contradict a guess.
  #countInferred(findings: Finding[]): TrafficSummary['inferred'] {
    const { operations, webhooks } = this.#api.spec
    const guessed = [
      ...[...operations].filter(([, each]) =>
        successesOf(each).some(([, reply]) => reply['x-evidence'] === 'inferred'),
      ),
      ...[...webhooks].filter(([, each]) => each.body?.['x-evidence'] === 'inferred'),
    ].map(([name]) => name)
    const contradicting = findings.filter(
      ({ check, status = 200 }) =>
        status < 400 && !/^(undocumented_field|request_conformance|webhook_signature)$/.test(check),
    )
    const seen = guessed.filter((name) => this.#sightings.get(name)?.checked)
    const borneOut = seen.filter((name) => !contradicting.some(({ operationId }) => operationId === name))
    return { borneOut: borneOut.length, seen: seen.length, specified: guessed.length }
  }
}
