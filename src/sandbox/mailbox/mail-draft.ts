import { createHash } from 'node:crypto'
import type { Address } from '../../../generated/mailbox/stock/schemas.js'
import { Refusal } from '../core/refusal.js'
import { agentOf, findPackage, ownedBy } from './access.js'
import type { Printable } from './documents.js'
import type { Agent, Letter, PostalAddress } from './entities.js'
import { addressOf } from './mailboxes.js'
import { priceLetter } from './postage.js'
import type { Handlers, KeyHolder, State } from './state.js'

type MailRequest = Omit<Parameters<Handlers['sendMail']>[0]['body'], 'document'>

/** Addresses and prices a letter, without storing it. */
export function draftLetter(state: State, caller: KeyHolder, request: MailRequest, document: Printable): Letter {
  const [mailbox] = state.mailboxes.where({ ...caller.reach, status: 'active' }).oldest(1)
  if (!mailbox) throw new Refusal(404, 'There is no active mailbox to send from.')
  const agent = agentOf(state, mailbox)
  const choices = {
    packageId: request.package_id ? findPackage(state, caller, request.package_id).id : null,
    recipient: recipientOf(request),
    sender: senderOf(request, agent, addressOf(state, mailbox)),
    mailClass: request.mail_class,
    isColor: request.color,
    isDuplex: request.duplex,
    signature: request.delivery_signature ?? 'none',
    isTest: caller.isTest,
    status: request.requires_approval ? 'pending_approval' : 'submitted',
  } as const
  const { cents, breakdown } = priceLetter(choices, document.pageCount)
  return {
    ...ownedBy(state, agent),
    ...choices,
    keyId: caller.id,
    mailboxId: mailbox.id,
    pdf: document.isPdf ? document.bytes : null,
    pageCount: document.pageCount,
    metadata: request.metadata ?? null,
    costCents: choices.isTest ? 0 : cents,
    liveCostCents: cents,
    breakdown,
    fingerprint: createHash('sha256').update(JSON.stringify(choices)).update(document.bytes).digest('base64'),
    carrier: null,
    trackingNumber: null,
    error: null,
    mailedAt: null,
    deliveredAt: null,
  }
}

function recipientOf(request: MailRequest): Letter['recipient'] {
  return {
    name: request.recipient_name ?? null,
    company: request.recipient_company ?? null,
    line1: request.recipient_line1,
    line2: request.recipient_line2 ?? null,
    city: request.recipient_city,
    state: request.recipient_state.toUpperCase(),
    zip: request.recipient_zip,
    country: request.recipient_country,
  }
}

function senderOf(request: MailRequest, agent: Readonly<Agent>, address: Address): PostalAddress {
  return {
    name: request.return_name ?? agent.displayName ?? agent.name,
    company: request.return_company ?? null,
    line1: request.return_line1 ?? address.line1,
    // The mailbox's reference code does not belong on a different street address.
    line2: request.return_line2 ?? (request.return_line1 === undefined ? address.line2 : null),
    city: request.return_city ?? address.city,
    state: request.return_state?.toUpperCase() ?? address.state,
    zip: request.return_zip ?? address.zip,
  }
}
