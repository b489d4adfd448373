import type { Operation } from '../../../contract/operation.js'
import type { LoadedApi } from '../../judge/api.js'
import type { SentRequest } from '../../judge/exchange.js'
import { followLinks, identifiersOf, linkedOperations } from '../../judge/links.js'
import { isUpdate } from '../../judge/written.js'
import { describeCase, type Case } from '../cases/cases.js'
import { describeRefusal, exampleRequest, requireSuccess, type Run, type Trial } from '../check.js'
import { accumulates, undoingOf } from '../gate/creation.js'
import type { JudgedExchange } from '../gate/gate.js'
import { standingRefusal, touchesExisting } from '../gate/safety-rules.js'
import { buildRequest, exampleFor } from '../requests.js'
import type { RunOptions, Target } from '../target.js'

// The valid requests that the derived checks vary.

export interface Setting {
  api: LoadedApi
  target: Pick<Target, 'kind'>
  options: Pick<RunOptions, 'allow'>
}

export const ONLY_IF_HARMLESS = 'a valid variation of a write is sent only if it is free and this run may delete it'

/** Whether a derived check may make things with an operation. On a foreign host they must be free, and deletable. */
export function mayMake({ api, target, options }: Setting, operation: Operation): boolean {
  if (target.kind !== 'foreign') return true
  const removal = undoingOf(api, operation)?.operation
  const isAllowed = (each: Operation): boolean => !standingRefusal(api, each, target, options)
  if (operation.effect !== 'write' || touchesExisting(operation) || removal?.method !== 'DELETE') return false
  return isAllowed(operation) && isAllowed(removal)
}

/** The create that can give an update a thing of the run's own to change, which is deleted afterwards. */
export function makerFor(setting: Setting, update: Operation): Operation | undefined {
  const { api, target } = setting
  if (target.kind === 'mock' || !isUpdate(update) || identifiersOf(update).length === 0) return undefined
  return Object.values(api.service.contract.operations).find(
    (each) =>
      accumulates(each) &&
      linkedOperations(api.spec, each.id).some(({ id }) => id === update.id) &&
      mayMake(setting, each),
  )
}

/** The operations that `validRequest` and `discard` may send for this one, which comes last. */
export function operationsBehind(setting: Setting, operation: Operation): string[] {
  const maker = makerFor(setting, operation)
  const removal = undoingOf(setting.api, maker ?? operation)?.operation
  const mayRemove = removal?.method === 'DELETE' && mayMake(setting, maker ?? operation)
  return [...(maker ? [maker.id] : []), ...(mayRemove ? [removal.id] : []), operation.id]
}

/** An operation's example under a new name. An update's is aimed at a thing that is made for it, where one can be. */
export async function validRequest(run: Run, trial: Trial, operation: Operation): Promise<SentRequest> {
  const named = ({ id }: Operation): Record<string, unknown> => {
    const { body } = exampleFor(run.api, { kind: 'foreign' }, id)
    return body === undefined ? {} : { body }
  }
  const maker = makerFor(run, operation)
  if (!maker) return exampleRequest(run, operation.id, named(operation))

  const made = await run.gate.send(trial, await exampleRequest(run, maker.id, named(maker)))
  requireSuccess(run, made, 'the example does not fit what this host holds')
  // On a foreign host, the ledger sees to it.
  if (run.target.kind !== 'foreign')
    trial.undos.push({ what: `what ${maker.id} made`, undo: () => discard(run, trial, made) })
  const link = followLinks(run.api, made).find((each) => each.operation === operation)
  return exampleRequest(run, operation.id, { ...link?.params, ...named(operation) })
}

/** For a write that needs the right state, ids or key: a request that a scenario has made work on this host. */
export function provenRequests({ successes }: Run, { id, effect }: Operation): SentRequest[] {
  const proven = effect === 'read' ? undefined : successes.get(id)?.request
  return proven ? [proven] : []
}

/** Deletes at once what a create made, since an account may hold only so many. */
export async function discard(run: Run, trial: Trial, made: JudgedExchange): Promise<void> {
  const link = followLinks(run.api, made).find(({ operation }) => operation.method === 'DELETE')
  if (!link || !accumulates(made.operation) || !trial.uses.includes(link.operation.id)) return
  await run.gate.send(trial, await buildRequest(run.api, run.target, link.operation.id, link.params))
}

/** Sends a varied request. Valid or not, it must not get a 5xx. */
export async function sendCase(run: Run, trial: Trial, request: SentRequest, each: Case): Promise<JudgedExchange> {
  const exchange = await run.gate.send(trial, request)
  const { status, judgement } = exchange
  if (status >= 500) {
    const expected = `no 5xx for a request with ${describeCase(each)}`
    judgement.add({ check: 'not_a_server_error', expected, received: describeRefusal(run, exchange) })
  } else if (status >= 400 && run.target.kind === 'foreign' && !each.isPromised) {
    // No vendor says how it turns such a request away, and a gateway may do that in its place.
    for (const finding of judgement.findings) finding.severity = 'drift'
  }
  return exchange
}
