import { type Finding, identityOf } from '../judge/finding.js'

// Traffic that is wrong in ever new ways must not grow without end.
const MOST_OF_A_SEVERITY = 1000

/** Keeps each finding once, with the number of exchanges that showed it. */
export class CountedFindings {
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
      const hasRoom = this.#kept[finding.severity]++ < MOST_OF_A_SEVERITY
      if (hasRoom) this.#byIdentity.set(identity, { ...finding, count: 1 })
      else this.overflowed = true
      return hasRoom
    })
  }

  list(): Finding[] {
    return [...this.#byIdentity.values()]
  }
}
