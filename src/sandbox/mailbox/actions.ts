import { figures } from '../../../generated/mailbox/contract.js'
import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { agentOf, findPackage, requireScope } from './access.js'
import { approveAction, cancelAction, isQueued, orderAction, triggerOf } from './action-life-cycle.js'
import type { Action } from './entities.js'
import { conflict, found, invalid } from './errors.js'
import { requireAddressIfForward } from './forwarding.js'
import { requireCurrentVersion } from './instructions.js'
import { firstGiven, timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

export const actionHandlers = (state: State) =>
  ({
    requestAction({ caller, params, body }) {
      // The spec's pattern admits only the action types, in any letter case.
      const type = firstGiven(body.action, body.action_type).toLowerCase() as Api.ActionType
      requireScope(caller, figures.actionScopes[type])
      const parcel = findPackage(state, caller, params.package_id)
      requireCurrentVersion(agentOf(state, parcel), params)
      requireAddressIfForward(type, body.parameters)
      const order = { type, parameters: body.parameters, priority: body.priority, triggeredBy: triggerOf(caller) }
      return { action_request: toAction(orderAction(state, parcel, order)) }
    },

    listActions({ caller, params }) {
      const { id: packageId } = findPackage(state, caller, params.package_id)
      const rows = state.actions.where({ packageId, status: params.status, type: params.action_type })
      return { actions: rows.oldest().map(toAction) }
    },

    updateAction({ caller, params, body: { status, priority, parameters } }) {
      const parcel = findPackage(state, caller, params.package_id)
      const named = state.actions.get(params.action_id)
      const action = found(named?.packageId === parcel.id ? named : undefined, 'action')
      requireScope(caller, figures.actionScopes[action.type])
      requireCurrentVersion(agentOf(state, parcel), params)
      if (!isQueued(action)) throw conflict(`This action is ${action.status}, and can no longer be changed.`)
      if (![undefined, action.status, 'approved', 'cancelled'].includes(status))
        throw invalid('You can set status to approved or cancelled. The rest is up to the facility.')
      requireAddressIfForward(action.type, parameters ?? action.parameters)

      state.actions.update(action, { priority, parameters })
      if (status === 'approved') approveAction(state, action)
      if (status === 'cancelled') cancelAction(state, action)
      return { action_request: toAction(action) }
    },
  }) satisfies Partial<Handlers>

export function toAction(action: Readonly<Action>): Api.Action {
  return {
    id: action.id,
    package_id: action.packageId,
    action_type: action.type,
    status: action.status,
    priority: action.priority,
    parameters: action.parameters,
    cost_cents: action.costCents,
    triggered_by: action.triggeredBy,
    created_at: timestamp(action.createdAt),
    completed_at: timestamp(action.completedAt),
    error_message: action.error,
  }
}
