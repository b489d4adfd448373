import type { Operation } from '../../../contract/operation.js'
import { identifiersOf } from '../../judge/links.js'
import type { RunOptions, Target } from '../target.js'

/** Why an operation's effect may not be sent to this target, if it may not. */
export function effectRefusal(
  { effect, id }: Operation,
  { kind }: Pick<Target, 'kind'>,
  { allow }: Pick<RunOptions, 'allow'>,
): string | undefined {
  if (kind !== 'foreign' || effect === 'read' || allow.includes(effect)) return undefined
  return `${id} needs --allow ${effect}`
}

/** Whether an operation acts on something that exists already, as opposed to only making something new. */
export function touchesExisting(operation: Operation): boolean {
  return operation.effect === 'destroy' || (operation.effect !== 'read' && identifiersOf(operation).length > 0)
}

export function ownershipRefusal({ id }: Operation): string {
  return `${id} would change something that this run did not create`
}
