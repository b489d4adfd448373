import type { ExpectedShipment } from '../../../generated/mailbox/stock/schemas.js'
import { findAgent, ownedBy, recordsOf, visible } from './access.js'
import type { Shipment } from './entities.js'
import { conflict } from './errors.js'
import { requireAddressIfForward } from './forwarding.js'
import { timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

export const expectedShipmentHandlers = (state: State) =>
  ({
    createExpectedShipment({ caller, params, body }) {
      const agent = findAgent(state, caller, params.agent_id)
      const mailbox = visible({ agentId: agent.id }, state.mailboxes.get(body.mailbox_id), 'mailbox')
      requireAddressIfForward(body.auto_action, body.auto_action_params)
      const shipment = state.shipments.insert({
        ...ownedBy(state, agent),
        isTest: caller.isTest,
        mailboxId: mailbox.id,
        trackingNumber: body.tracking_number ?? null,
        carrier: body.carrier ?? null,
        description: body.description ?? null,
        expectedBy: body.expected_by ?? null,
        action: body.auto_action ?? null,
        actionParameters: body.auto_action_params ?? null,
        status: 'expected',
        packageId: null,
      })
      return { expected_shipment: toExpectedShipment(shipment) }
    },

    listExpectedShipments({ caller, params }) {
      const { id: agentId } = findAgent(state, caller, params.agent_id)
      const shipments = state.shipments.where({ ...recordsOf(caller, agentId), status: params.status }).oldest()
      return { expected_shipments: shipments.map(toExpectedShipment) }
    },

    cancelExpectedShipment({ caller, params }) {
      const { id: agentId } = findAgent(state, caller, params.agent_id)
      const shipment = visible(recordsOf(caller, agentId), state.shipments.get(params.shipment_id), 'shipment')
      if (shipment.status !== 'expected') throw conflict(`This shipment is ${shipment.status} already.`)
      const { id, status } = state.shipments.update(shipment, { status: 'cancelled' })
      return { success: true, id, status }
    },
  }) satisfies Partial<Handlers>

function toExpectedShipment(shipment: Readonly<Shipment>): ExpectedShipment {
  return {
    id: shipment.id,
    agent_id: shipment.agentId,
    mailbox_id: shipment.mailboxId,
    tracking_number: shipment.trackingNumber,
    carrier: shipment.carrier,
    description: shipment.description,
    expected_by: shipment.expectedBy,
    auto_action: shipment.action,
    auto_action_params: shipment.actionParameters,
    status: shipment.status,
    matched_package_id: shipment.packageId,
    created_at: timestamp(shipment.createdAt),
  }
}
