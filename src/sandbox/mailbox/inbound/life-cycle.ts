import type * as Api from '../../../../generated/mailbox/stock/schemas.js'
import { agentOf, ownedBy } from '../access.js'
import { conflict } from '../errors.js'
import { newTrackingNumber } from '../postage.js'
import type { State } from '../state.js'
import { charge } from '../usage.js'
import type { Item, ItemAction } from './entities.js'
import { announceItem, announceKeywords, recordActivity } from './events.js'
import { addPage, scanContents } from './intake.js'
import { priceExtraPages, quoteScan } from './quotes.js'

export type FailureReason = NonNullable<ItemAction['failureReason']>

export type Order = Pick<ItemAction, 'type' | 'priceCents' | 'destination' | 'mailClass'>

const LEAVES_ITEM = { scan: 'scanned', forward: 'forwarded', discard: 'discarded' } as const

export function hasLeft({ status }: Readonly<Item>): boolean {
  return status === 'forwarded' || status === 'discarded'
}

/** An agent's request waits for the owner. The owner's own request is approved at once. */
export function requestAction(
  state: State,
  item: Readonly<Item>,
  order: Order,
  requestedBy: 'agent' | 'member',
): Readonly<ItemAction> {
  const action = state.itemActions.insert({
    ...ownedBy(state, agentOf(state, item)),
    ...order,
    itemId: item.id,
    isTest: item.isTest,
    state: 'proposed',
    requestedBy,
    statusBefore: item.status,
    trackingNumber: null,
    failureReason: null,
    evidencePageIds: [],
    version: 0,
    approvedAt: null,
    startedAt: null,
    completedAt: null,
  })
  if (requestedBy === 'member') approveAction(state, action)
  else move(state, action, 'agent', 'action_requested', { state: 'proposed' })
  announceItem(state, item, 'inbound.action.requested', { action })
  return action
}

export function approveAction(state: State, action: Readonly<ItemAction>): void {
  requireState(action, ['proposed'], 'approved')
  const priceCents = action.type === 'scan' ? bookScan(state, action) : action.priceCents
  move(state, action, 'member', 'action_requested', { state: 'approved', approvedAt: state.clock.now(), priceCents })
}

export function rejectAction(state: State, action: Readonly<ItemAction>): void {
  requireState(action, ['proposed'], 'rejected')
  move(state, action, 'member', action.statusBefore, { state: 'rejected' })
}

export function startAction(state: State, action: Readonly<ItemAction>): void {
  requireState(action, ['approved'], 'started')
  move(state, action, 'staff', 'in_progress', { state: 'in_progress', startedAt: state.clock.now() })
}

export function completeAction(state: State, action: Readonly<ItemAction>): void {
  requireState(action, ['approved', 'in_progress'], 'completed')
  if (action.state === 'approved') startAction(state, action)
  const { type, mailClass } = action
  const item = state.items.at(action.itemId)
  const isScan = type === 'scan'
  if (isScan) scanContents(state, item)

  move(state, action, 'staff', LEAVES_ITEM[type], {
    state: 'done',
    completedAt: state.clock.now(),
    priceCents: action.priceCents + (isScan ? priceExtraPages(item, item.contents.length) : 0),
    trackingNumber: mailClass && newTrackingNumber(state, mailClass),
    evidencePageIds: isScan ? [] : [addPage(state, item, 'evidence', null).id],
  })
  if (type !== 'discard')
    charge(state, { agentId: item.agentId, packageId: null, costCents: action.priceCents }, `inbound.${type}`)
  announceItem(state, item, 'inbound.action.completed', { action })
  if (!isScan) return
  announceItem(state, item, 'inbound.pages_ready')
  announceKeywords(state, item, 'contents')
}

export function failAction(state: State, action: Readonly<ItemAction>, failureReason: FailureReason): void {
  requireState(action, ['approved', 'in_progress'], 'failed')
  state.includedScans.delete(action)
  move(state, action, 'staff', 'exception', { state: 'failed', failureReason })
}

/** Prices a scan as the owner approves it, since other scans may have used the plan up while it waited. */
function bookScan(state: State, { id, itemId, memberId, isTest }: Readonly<ItemAction>): number {
  const { included, cost_cents } = quoteScan(state, state.items.at(itemId))
  if (included && !isTest) state.includedScans.insert({ id, memberId, createdAt: state.clock.now() })
  return cost_cents
}

function requireState({ state }: Readonly<ItemAction>, allowed: Api.InboundActionState[], step: string): void {
  if (allowed.includes(state)) return
  const advice = state === 'proposed' ? ' The approveInboundAction control approves it.' : ''
  throw conflict(`This action is ${state}, so it cannot be ${step}.${advice}`)
}

/** Each step of an action is a new version of both it and its item. */
function move(
  state: State,
  action: Readonly<ItemAction>,
  actor: Api.InboundActor,
  status: Api.InboundItemStatus,
  changes: Partial<ItemAction> & Pick<ItemAction, 'state'>,
): void {
  const item = state.items.at(action.itemId)
  state.itemActions.update(action, { ...changes, version: action.version + 1 })
  state.items.update(item, { status, version: item.version + 1 })
  recordActivity(state, item, `action.${changes.state}`, actor, action.id)
}
