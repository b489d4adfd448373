import { JSON_TYPE } from '../../../contract/media-type.js'
import type { Effect, Operation } from '../../../contract/operation.js'
import type { LoadedApi } from '../../judge/api.js'
import type { RoutedRequest } from '../../judge/exchange.js'
import { runNameIn } from '../requests.js'
import type { Capabilities, RunOptions } from '../target.js'
import type { CreatedResources } from './created-resources.js'
import { createsCredentialOrWebhook, createsRecord, removalLinkOf, touchesExisting } from './creation.js'

// The rules for writes to a real account. Each gives the reason to refuse a request, or undefined to let it pass.

interface Permissions {
  api: LoadedApi
  /** The effects that the user has allowed. */
  allow: readonly Effect[]
}

export interface SafetyContext extends Permissions {
  created: CreatedResources
  /** Operations that may act inside what the account had. See `ScenarioTools.permit`. */
  permitted: ReadonlySet<string>
  /** Operations that may overwrite what the account had. See `ScenarioTools.borrow`. */
  borrowed: ReadonlySet<string>
}

type OperationRule = (
  request: { operation: Operation; requestBody?: unknown },
  given: Permissions,
) => string | undefined
type OwnershipRule = (write: RoutedRequest, context: SafetyContext) => string | undefined

/** These need nothing from the account, so a plan can apply them before anything is sent. */
export const OPERATION_RULES = {
  effectIsAllowed({ operation }, { allow }) {
    return isAllowed(operation, allow) ? undefined : `${operation.id} needs --allow ${operation.effect}`
  },

  credentialsAndWebhooksAreRemovable({ operation, requestBody }, { api, allow }) {
    if (!createsCredentialOrWebhook(api, operation, requestBody)) return undefined
    const removal = removalLinkOf(api, operation)?.operation
    const risk = `${operation.id} makes a credential or a subscription`
    if (!removal) return `${risk}, and the API has no way to remove it`
    return isAllowed(removal, allow) ? undefined : `${risk}, and to remove it needs --allow ${removal.effect}`
  },
} satisfies Record<string, OperationRule>

/** These keep a run to what it has created itself. */
export const OWNERSHIP_RULES = {
  urlNamesOwnResource(write, { created, permitted }) {
    const { operation } = write
    if (permitted.has(operation.id) || !touchesExisting(operation)) return undefined
    return created.owns(write) ? undefined : notOwnReason(operation)
  },

  bodyNamesOwnResources({ operation, requestBody }, { created, permitted }) {
    if (permitted.has(operation.id)) return undefined
    return created.idsIn(requestBody).every((id) => created.hasId(id)) ? undefined : notOwnReason(operation)
  },

  permittedWriteIsTraceable(write, { created, permitted }) {
    if (!permitted.has(write.operation.id)) return undefined
    return isTraceable(write, created) ? undefined : notOwnReason(write.operation)
  },

  newRecordIsTraceable(write, { api, allow, created }) {
    const { operation, requestBody } = write
    if (!createsRecord(api, operation) || isTraceable(write, created)) return undefined
    // A probe may break the name on purpose. If a faulty host accepts it, the record is removed by its id.
    const isInvalid = api.validators.requests[operation.id]?.body?.[JSON_TYPE]?.(requestBody) === false
    const removal = removalLinkOf(api, operation)?.operation
    if (isInvalid && removal && isAllowed(removal, allow)) return undefined
    return `${operation.id} could make something that lacks the run's name`
  },
} satisfies Record<string, OwnershipRule>

/** Why a write may not be sent to a real account, if it may not. */
export function safetyRefusal(write: RoutedRequest, context: SafetyContext): string | undefined {
  // The user has been told of a borrowed value, and the check puts it back.
  const ownership = context.borrowed.has(write.operation.id) ? [] : Object.values(OWNERSHIP_RULES)
  return [...Object.values(OPERATION_RULES), ...ownership].map((rule) => rule(write, context)).find(Boolean)
}

/** Why no request of an operation may be sent to this target, if none may. */
export function plannedRefusal(
  { api, target, options }: { api: LoadedApi; target: Capabilities; options: RunOptions },
  operation: Operation,
): string | undefined {
  const rules = target.hasRealAccount ? Object.values(OPERATION_RULES) : []
  return rules.map((rule) => rule({ operation }, { api, allow: options.allow })).find(Boolean)
}

export function notOwnReason({ id }: Operation): string {
  return `${id} would change something that this run did not create`
}

function isAllowed({ effect }: Operation, allow: readonly Effect[]): boolean {
  return effect === 'read' || allow.includes(effect)
}

/** Whether what a write makes can be found again: by the run's name, or through a record that the run made. */
function isTraceable(write: RoutedRequest, created: CreatedResources): boolean {
  const namesOwnResource = created.owns(write) || created.idsIn(write.requestBody).some((id) => created.hasId(id))
  return namesOwnResource || runNameIn(write.request) !== undefined
}
