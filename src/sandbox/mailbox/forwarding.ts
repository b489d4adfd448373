import { contract } from '../../../generated/mailbox/contract.js'
import type { ActionType, Forwarding, ForwardingRequest, FreeForm } from '../../../generated/mailbox/stock/schemas.js'
import { requests } from '../../../generated/mailbox/validators/requests.js'
import { JSON_TYPE } from '../../contract/media-type.js'
import { agentOf, findPackage } from './access.js'
import { orderAction, triggerOf } from './action-life-cycle.js'
import type { Action } from './entities.js'
import { invalid } from './errors.js'
import { requireCurrentVersion } from './instructions.js'
import { timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

// A forwarding is a `forward` action whose parameters are a forwarding request.

const { defaults } = contract.operations.requestForwarding.body

type Destination = ForwardingRequest & Required<Pick<ForwardingRequest, keyof typeof defaults>>

export const forwardingHandlers = (state: State) =>
  ({
    requestForwarding({ caller, params, body }) {
      const parcel = findPackage(state, caller, params.package_id)
      requireCurrentVersion(agentOf(state, parcel), params)
      const parameters = { ...body }
      const destination = requireDestination(parameters)
      const action = orderAction(state, parcel, { type: 'forward', parameters, triggeredBy: triggerOf(caller) })
      return { forwarding_request: toForwarding(state, action, destination) }
    },

    listForwardingRequests({ caller, params }) {
      const { id: packageId } = findPackage(state, caller, params.package_id)
      const actions = state.actions.where({ packageId, type: 'forward' }).oldest()
      return {
        forwarding_requests: actions.map((action) =>
          toForwarding(state, action, requireDestination(action.parameters)),
        ),
      }
    },
  }) satisfies Partial<Handlers>

function destinationOf(parameters: FreeForm): Destination | undefined {
  if (!requests.requestForwarding.body?.[JSON_TYPE]?.(parameters)) return undefined
  const destination = { ...defaults, ...parameters } as Destination
  const { to_name, to_line1, to_city, to_state, to_zip, to_country } = destination
  const isComplete = [to_name, to_line1, to_city, to_state, to_zip].every((part) => part.trim() !== '')
  return isComplete && to_country.toUpperCase() === defaults.to_country ? destination : undefined
}

function requireDestination(parameters: FreeForm): Destination {
  const destination = destinationOf(parameters)
  if (destination) return destination
  throw invalid(
    `A forwarding needs a complete address in the ${defaults.to_country}: to_name, to_line1, to_city, to_state and to_zip.`,
  )
}

/** Actions, rules and expected shipments all need this check, since a `forward` without an address cannot be sent. */
export function requireAddressIfForward(type: ActionType | null | undefined, parameters: FreeForm | null = null): void {
  if (type === 'forward') requireDestination(parameters ?? {})
}

function toForwarding(state: State, action: Readonly<Action>, destination: Destination): Forwarding {
  const { to_name, to_line1, to_line2 = null, to_city, to_state, to_zip, to_country } = destination
  const { service_level, carrier_preference = null, insurance, signature_required } = destination
  const hasShipped = action.status === 'completed'
  return {
    id: action.id,
    status: action.status,
    to_name,
    to_line1,
    to_line2,
    to_city,
    to_state,
    to_zip,
    to_country,
    service_level,
    carrier_preference,
    insurance,
    signature_required,
    estimated_cost_cents: action.costCents,
    created_at: timestamp(action.createdAt),
    tracking_number: action.trackingNumber,
    carrier: hasShipped ? (carrier_preference ?? state.packages.at(action.packageId).carrier) : null,
    cost_cents: hasShipped ? action.costCents : null,
  }
}
