import { figures } from '../../../generated/mailbox/contract.js'
import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { agentOf, ownedBy } from './access.js'
import type { Action, Package } from './entities.js'
import { conflict } from './errors.js'
import { announceAbout } from './events.js'
import { isAtFacility, movePackage, requireAtFacility } from './packages.js'
import { PHOTO_TYPES, photograph } from './photos.js'
import type { KeyHolder, State } from './state.js'
import { charge, refund } from './usage.js'

const OUNCES_PER_POUND = 16

const LEAVES_PACKAGE: Partial<Record<Api.ActionType, Api.PackageStatus>> = {
  hold: 'stored',
  forward: 'forwarded',
  shred: 'shredded',
  dispose: 'disposed',
  return_to_sender: 'returned',
}

interface Order extends Pick<Action, 'type' | 'triggeredBy'>, Partial<Pick<Action, 'priority' | 'awaitsApproval'>> {
  parameters: Api.FreeForm | null | undefined
}

export function triggerOf({ reach }: KeyHolder): Action['triggeredBy'] {
  return reach.agentId ? 'agent' : 'member'
}

export function orderAction(state: State, parcel: Readonly<Package>, order: Order): Readonly<Action> {
  requireAtFacility(parcel)
  const { type, triggeredBy, priority = 'normal', awaitsApproval = false } = order
  const action = state.actions.insert({
    ...ownedBy(state, agentOf(state, parcel)),
    packageId: parcel.id,
    type,
    status: 'pending',
    priority,
    parameters: order.parameters ?? {},
    costCents: priceOf(type, parcel),
    triggeredBy,
    awaitsApproval,
    trackingNumber: null,
    error: null,
    completedAt: null,
  })
  if (!awaitsApproval) chargeFor(state, action)
  announceAction(state, action, 'action.requested')
  if (type === 'forward') {
    const { id, status, costCents } = action
    const forwarding = { forwarding_request_id: id, status, estimated_cost_cents: costCents }
    announceAbout(state, parcel, 'package.forwarding_requested', forwarding)
  }
  return action
}

export function approveAction(state: State, action: Readonly<Action>): void {
  if (action.awaitsApproval) chargeFor(state, action)
  state.actions.update(action, { status: 'approved', awaitsApproval: false })
}

export function cancelAction(state: State, action: Readonly<Action>): void {
  state.actions.update(action, { status: 'cancelled' })
  if (!action.awaitsApproval) refund(state, action)
}

export function startAction(state: State, action: Readonly<Action>): void {
  requireOpen(action)
  if (action.awaitsApproval) throw conflict('This action waits for approval, which updateAction gives.')
  state.actions.update(action, { status: 'in_progress' })
}

export function completeAction(state: State, action: Readonly<Action>): void {
  startAction(state, action)
  const { type, parameters } = action
  const parcel = state.packages.at(action.packageId)
  const trackingNumber = type === 'forward' ? state.ids.hex(18).toUpperCase() : null
  state.actions.update(action, { status: 'completed', completedAt: state.clock.now(), trackingNumber })
  if (type === 'photograph')
    photograph(state, parcel, [PHOTO_TYPES.find((each) => each === parameters.photo_type) ?? 'exterior'])
  announceAction(state, action, 'action.completed')

  movePackage(state, parcel, LEAVES_PACKAGE[type] ?? parcel.status)
  if (isAtFacility(parcel)) return
  for (const other of state.actions.where({ packageId: parcel.id }).oldest().filter(isOpen))
    failAction(state, other, `The package was ${parcel.status} first.`)
}

export function failAction(state: State, action: Readonly<Action>, error: string): void {
  requireOpen(action)
  state.actions.update(action, { status: 'failed', error })
  if (!action.awaitsApproval) refund(state, action)
  announceAction(state, action, 'action.failed')
}

export function isQueued({ status }: Readonly<Action>): boolean {
  return status === 'pending' || status === 'approved'
}

export function isOpen(action: Readonly<Action>): boolean {
  return isQueued(action) || action.status === 'in_progress'
}

function requireOpen(action: Readonly<Action>): void {
  if (!isOpen(action)) throw conflict(`This action is ${action.status} already.`)
}

function priceOf(type: Api.ActionType, { weightOz, isTest }: Readonly<Package>): number {
  if (isTest) return 0
  if (type !== 'forward') return figures.actionPriceCents[type]
  return figures.forwardBaseCents + figures.forwardPerPoundCents * Math.ceil(weightOz / OUNCES_PER_POUND)
}

function chargeFor(state: State, action: Readonly<Action>): void {
  charge(state, action, action.type === 'forward' ? 'package.forwarded' : `package.${action.type}`)
}

function announceAction(
  state: State,
  { id, packageId, type, status, costCents, error }: Readonly<Action>,
  event: `action.${'requested' | 'completed' | 'failed'}`,
): void {
  const fields = { action_id: id, action_type: type, status, cost_cents: costCents, error_message: error }
  announceAbout(state, state.packages.at(packageId), event, fields)
}
