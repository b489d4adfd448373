import { agentOf, ownedBy } from './access.js'
import { orderAction } from './action-life-cycle.js'
import type { Package } from './entities.js'
import { found } from './errors.js'
import { announceAbout } from './events.js'
import { requireInService } from './mailboxes.js'
import { photograph, photoUrl } from './photos.js'
import { rulesMatching } from './rules.js'
import { SEED } from './seed.js'
import { timestamp } from './serializers.js'
import type { State } from './state.js'

/** A package as the carrier hands it over. */
export interface Arrival {
  /** By default the seeded mailbox. */
  mailboxId?: string
  carrier?: string
  /** By default a new one. */
  trackingNumber?: string
  weightOz?: number
  dimensions?: { length: number; width: number; height: number }
  /** The name that a rule's `sender_contains` is tested on. */
  sender?: string
  /** What a scan of the contents reads. */
  text?: string
  /** What a scan extracts besides `sender`, by field name. */
  facts?: Record<string, string>
  /** Makes a test package, which test keys see and on which work is free. */
  test?: boolean
}

/** Checks a package in, tells its agent, and starts the actions that its rules and expected shipments ask for. */
export function receivePackage(state: State, arrival: Arrival): Readonly<Package> {
  const mailbox = found(state.mailboxes.get(arrival.mailboxId ?? SEED.mailboxId), 'mailbox')
  requireInService(state, mailbox)

  const agent = agentOf(state, mailbox)
  const owned = ownedBy(state, agent)
  const parcel = state.packages.insert({
    ...owned,
    isTest: arrival.test ?? false,
    facilityId: mailbox.facilityId,
    mailboxId: mailbox.id,
    carrier: arrival.carrier ?? 'ups',
    trackingNumber: arrival.trackingNumber ?? state.ids.hex(18).toUpperCase(),
    weightOz: arrival.weightOz ?? 27.5,
    dimensions: arrival.dimensions ?? { length: 14, width: 10, height: 3 },
    sender: arrival.sender ?? 'Example Supply Co.',
    text: arrival.text ?? 'Placeholder text from the sandbox.',
    facts: { ...arrival.facts },
    status: 'received',
    timeline: [{ event: 'received', at: owned.createdAt }],
  })
  announceAbout(state, parcel, 'package.received', {
    suite: mailbox.referenceCode,
    agent: agent.name,
    carrier: parcel.carrier,
    tracking: parcel.trackingNumber,
    tracking_number: parcel.trackingNumber,
    weight_oz: parcel.weightOz,
    dimensions: parcel.dimensions,
    photos: photograph(state, parcel, ['exterior', 'label']).map((photo) => photoUrl(state, photo)),
    received_at: timestamp(parcel.createdAt),
  })

  matchShipment(state, parcel)
  for (const { action: type, actionParameters: parameters, requiresApproval } of rulesMatching(state, parcel))
    orderAction(state, parcel, { type, parameters, triggeredBy: 'rule', awaitsApproval: requiresApproval })
  return parcel
}

function matchShipment(state: State, parcel: Readonly<Package>): void {
  const { mailboxId, trackingNumber, isTest } = parcel
  const [shipment] = state.shipments.where({ mailboxId, trackingNumber, isTest, status: 'expected' }).oldest(1)
  if (!shipment) return
  state.shipments.update(shipment, { status: 'matched', packageId: parcel.id })
  const { action: type, actionParameters: parameters } = shipment
  if (type) orderAction(state, parcel, { type, parameters, triggeredBy: 'expected_shipment' })
}
