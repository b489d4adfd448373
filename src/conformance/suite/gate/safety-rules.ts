import type { Operation } from '../../../contract/operation.js'
import type { LoadedApi } from '../../judge/api.js'
import { identifiersOf } from '../../judge/links.js'
import type { RunOptions, Target } from '../target.js'
import { makesSomethingLive, undoingOf } from './creation.js'

/** Why an operation's effect may not be sent to this target, if it may not. */
export function effectRefusal(
  { effect, id }: Operation,
  { kind }: Pick<Target, 'kind'>,
  { allow }: Pick<RunOptions, 'allow'>,
): string | undefined {
  if (kind !== 'foreign' || effect === 'read' || allow.includes(effect)) return undefined
  return `${id} needs --allow ${effect}`
}

/** Why an operation may not be sent, as far as that is known without the account. `fields` is the request's body. */
export function standingRefusal(
  api: LoadedApi,
  operation: Operation,
  target: Pick<Target, 'kind'>,
  options: Pick<RunOptions, 'allow'>,
  fields?: unknown,
): string | undefined {
  const refusal = effectRefusal(operation, target, options)
  if (refusal || target.kind !== 'foreign' || !makesSomethingLive(api, operation, fields)) return refusal
  const undoing = undoingOf(api, operation)
  const makes = `${operation.id} makes a credential or a subscription`
  if (!undoing) return `${makes}, and the API has no way to remove it`
  return (
    effectRefusal(undoing.operation, target, options) &&
    `${makes}, and to remove it needs --allow ${undoing.operation.effect}`
  )
}

/** Whether an operation acts on something that exists already, as opposed to only making something new. */
export function touchesExisting(operation: Operation): boolean {
  return operation.effect === 'destroy' || (operation.effect !== 'read' && identifiersOf(operation).length > 0)
}

export function ownershipRefusal({ id }: Operation): string {
  return `${id} would change something that this run did not create`
}
