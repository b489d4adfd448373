import type { Operation } from '../../../contract/operation.js'
import type { Check, PlanContext, Probe } from '../check.js'
import { touchesExisting } from '../gate/creation.js'
import { notOwnReason } from '../gate/safety-rules.js'
import { Skipped } from '../stops.js'
import { falseCredentialProbes } from './credentials.js'
import { invalidInputProbes } from './invalid-inputs.js'
import { unknownIdProbes } from './unknown-ids.js'

/** Requests that the spec says must be refused. The judge checks that each refusal is in the vendor's envelope. */
export function planProbes(plan: PlanContext): Check[] {
  const { api, target } = plan
  return Object.values(api.service.contract.operations).flatMap((operation) => {
    // These probes use an example's id, which may be that of a real record. A faulty host might act on it.
    const unsafe = target.hasRealAccount && touchesExisting(operation) ? notOwnReason(operation) : undefined
    const skipIfUnsafe = (probe: Probe): Probe => ({ ...probe, skip: unsafe ?? probe.skip })
    const probes = [
      ...falseCredentialProbes(plan, operation).map(skipIfUnsafe),
      ...invalidInputProbes(plan, operation),
      ...unknownIdProbes(plan, operation).map(skipIfUnsafe),
    ]
    const checks = probes.map((probe): Check => ({
      uses: [operation.id],
      ...probe,
      stage: 'probe',
      name: `${operation.id} ${probe.name}`,
    }))
    return target.hasRealAccount && operation.effect !== 'read' ? untilOneIsAccepted(operation, checks) : checks
  })
}

/** A probe that the host accepts changes the account, so the other probes of that write are then skipped. */
function untilOneIsAccepted(operation: Operation, checks: Check[]): Check[] {
  return checks.map((check) => ({
    ...check,
    async run(ctx) {
      if (ctx.acceptedBadWrites.has(operation.id))
        throw new Skipped(`${operation.id} has accepted a bad request already`)
      try {
        await check.run(ctx)
      } finally {
        if (ctx.exchanges.some((each) => each.operation === operation && each.status < 300))
          ctx.acceptedBadWrites.add(operation.id)
      }
    },
  }))
}
