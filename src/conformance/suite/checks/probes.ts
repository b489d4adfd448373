import type { Operation } from '../../../contract/operation.js'
import type { Check, Run } from '../check.js'
import { ownershipRefusal, touchesExisting } from '../gate/safety-rules.js'
import { Skipped } from '../stops.js'
import { falseCredentialProbes } from './credentials.js'
import { invalidInputProbes } from './invalid-inputs.js'
import type { Probe } from './probe.js'
import { unknownIdProbes } from './unknown-ids.js'
import type { Setting } from './valid-requests.js'

/** Requests that the spec says must be refused. The judge sees to it that each refusal is in the vendor's envelope. */
export function planProbes(setting: Setting): Check[] {
  const { api, target } = setting
  return Object.values(api.service.contract.operations).flatMap((operation) => {
    // A faulty host might accept the request, and these probes have nothing of the run's own to aim at.
    const unsafe = target.kind === 'foreign' && touchesExisting(operation) ? ownershipRefusal(operation) : undefined
    const aimless = (probe: Probe): Probe => ({ ...probe, skip: unsafe ?? probe.skip })
    const probes = [
      ...falseCredentialProbes(api, operation, target.kind).map(aimless),
      ...invalidInputProbes(setting, operation),
      ...unknownIdProbes(api, operation, target.kind).map(aimless),
    ]
    const checks = probes.map((probe): Check => ({
      uses: [operation.id],
      ...probe,
      stage: 'probe',
      name: `${operation.id} ${probe.name}`,
    }))
    return target.kind === 'foreign' && operation.effect !== 'read' ? untilOneIsAccepted(operation, checks) : checks
  })
}

/** Each probe of a write that is accepted does to the account what the write does, so there is only ever one. */
function untilOneIsAccepted(operation: Operation, checks: Check[]): Check[] {
  const acceptedIn = new WeakSet<Run>()
  return checks.map((check) => ({
    ...check,
    async run(run, trial) {
      if (acceptedIn.has(run)) throw new Skipped(`${operation.id} has accepted a bad request already`)
      try {
        await check.run(run, trial)
      } finally {
        if (trial.exchanges.some((each) => each.operation === operation && each.status < 300)) acceptedIn.add(run)
      }
    },
  }))
}
