import { createHash } from 'node:crypto'
import type * as Api from '../../../../generated/mailbox/stock/schemas.js'
import { agentOf } from '../access.js'
import { IMAGE } from '../photos.js'
import { timestamp } from '../serializers.js'
import { signLink } from '../signed-links.js'
import type { State } from '../state.js'
import type { Activity, Item, ItemAction, ItemPage } from './entities.js'

const IMAGE_SHA256 = createHash('sha256').update(IMAGE.bytes).digest('hex')

function isOpen({ state }: Readonly<ItemAction>): boolean {
  return state === 'proposed' || state === 'approved' || state === 'in_progress'
}

/** Only an item's newest action can be open. */
export function openActionOf({ itemActions }: State, { id: itemId }: Readonly<Item>): Readonly<ItemAction> | undefined {
  return itemActions.where({ itemId }).newest(1).find(isOpen)
}

export function pagesOf(
  { itemPages }: State,
  { id: itemId }: Readonly<Item>,
  kind?: Api.InboundPageKind,
): Readonly<ItemPage>[] {
  return itemPages.where({ itemId, kind }).oldest()
}

/** The fields of an item that both events and replies have. */
export function outlineOf({ id, reference, kind, status, sender, createdAt }: Readonly<Item>) {
  return { id, reference, kind, status, sender, received_at: timestamp(createdAt) }
}

export function toItem(state: State, item: Readonly<Item>, isSigned = false): Api.InboundItem {
  const [exterior] = pagesOf(state, item, 'exterior')
  const action = openActionOf(state, item)
  return {
    ...outlineOf(item),
    sample: item.isTest,
    environment: item.isTest ? 'test' : 'live',
    version: item.version,
    mailbox: { pmb_number: null, public_mailbox_id: item.mailboxId },
    agent: { id: item.agentId, name: agentOf(state, item).name },
    exterior: exterior ? toPage(state, exterior, isSigned) : null,
    open_action: action ? toAction(action) : null,
  }
}

export function toPage(
  state: State,
  { id, kind, number, text }: Readonly<ItemPage>,
  isSigned: boolean,
): Api.InboundPage {
  const link = isSigned ? signLink(state, 'scans', id) : undefined
  return {
    id,
    kind,
    page_number: number,
    sha256: IMAGE_SHA256,
    ocr_status: text === null ? 'none' : 'ready',
    text,
    is_blank: text === null ? null : text.trim() === '',
    uncertain_spans: [],
    url: link?.url ?? null,
    url_expires_at: timestamp(link?.expiresAt ?? null),
    content_trust: 'untrusted_document',
  }
}

export function toAction(action: Readonly<ItemAction>): Api.InboundAction {
  return {
    id: action.id,
    type: action.type,
    state: action.state,
    requested_by: action.requestedBy,
    price_cents: action.priceCents,
    billable: action.priceCents > 0,
    destination: action.destination,
    mail_class: action.mailClass,
    tracking_number: action.trackingNumber,
    failure_reason: action.failureReason,
    evidence_page_ids: action.evidencePageIds,
    version: action.version,
    created_at: timestamp(action.createdAt),
    approved_at: timestamp(action.approvedAt),
    started_at: timestamp(action.startedAt),
    completed_at: timestamp(action.completedAt),
  }
}

export function toActivity({ id, itemId, actionId, type, actor, createdAt }: Readonly<Activity>): Api.InboundActivity {
  return { id, item_id: itemId, action_id: actionId, event_type: type, actor, created_at: timestamp(createdAt) }
}
