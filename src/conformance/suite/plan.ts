import { acceptedMethods, allowsAnonymous } from '../../client/auth.js'
import type { Subject } from '../judge/subject.js'
import { planAgreements } from './checks/agreements.js'
import type { Check } from './checks/check.js'
import { planProbes } from './checks/probes.js'
import { planReadBacks } from './checks/read-back.js'
import { planReads } from './checks/reads.js'
import { planRealKeys } from './checks/real-keys.js'
import { planScenarios } from './checks/scenario.js'
import { planValidInputs } from './checks/valid-inputs.js'
import { planDredd } from './dredd/stage.js'
import { standingRefusal } from './gate/policy.js'
import type { ScriptedSubject } from './suite.js'
import type { RunOptions, Target } from './target.js'

/** Every check of a service, in the order in which they run, with the reasons to skip that are known beforehand. */
export function planChecks(subject: ScriptedSubject, target: Pick<Target, 'kind'>, options: RunOptions): Check[] {
  const setting = { subject, target, options }
  const reads = [...planReads(subject), ...planAgreements(subject, target, 'read')]
  const scenarios = planScenarios(subject.scenarios, target)
  // A new sandbox has little to read. On a foreign host, reads first show that the credentials work and what exists.
  const stateful = target.kind === 'foreign' ? [...reads, ...scenarios] : [...scenarios, ...reads]

  const derived = [
    ...planAgreements(subject, target, 'write'),
    ...planProbes(setting),
    ...planRealKeys(subject, target),
    ...planValidInputs(setting),
    ...planReadBacks(setting),
  ]

  return [...stateful, ...derived, ...planDredd(subject, target, options)].map((check) => {
    const operations = check.uses.flatMap((id) => subject.service.contract.operations[id] ?? [])
    // The gate would refuse these too, but only halfway through a scenario.
    const forbidden = operations.map((operation) => standingRefusal(subject, operation, target, options)).find(Boolean)
    return { ...check, skip: check.stage === 'scenario' ? (check.skip ?? forbidden) : (forbidden ?? check.skip) }
  })
}

/** Says which variables to set, if the credentials given open no operation at all. */
export function missingCredentials(
  { service }: Subject,
  { credentials }: Pick<Target, 'credentials'>,
): string | undefined {
  const secured = Object.values(service.contract.operations).filter((operation) => !allowsAnonymous(operation))
  const methods = new Set(
    secured.flatMap((operation) => [...acceptedMethods(service, operation).values()].map(({ method }) => method)),
  )
  if (methods.size === 0 || [...methods].some(({ needs }) => needs.every((option) => credentials[option])))
    return undefined
  const ways = [...methods].map(({ needs }) =>
    needs.map((option) => service.credentials[option]?.variable).join(' and '),
  )
  return `there are no credentials: set ${ways.join(', or ')}`
}
