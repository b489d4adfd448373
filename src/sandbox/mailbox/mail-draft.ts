import { createHash } from 'node:crypto'
import { figures } from '../../../generated/mailbox/contract.js'
import type { Address, MailClass } from '../../../generated/mailbox/schemas.js'
import { Refusal } from '../core/refusal.js'
import { findAgent, findPackage, ownedBy } from './access.js'
import type { Agent, Letter, PostalAddress } from './entities.js'
import { addressOf } from './mailboxes.js'
import type { Handlers, KeyHolder, State } from './state.js'

type MailRequest = Parameters<Handlers['sendMail']>[0]['body']

const CLASS_PRICE_CENTS: Record<MailClass, number> = {
  ...figures.mailClassPriceCents,
  // The vendor publishes no price for the couriers, so these are made up.
  fedex_ground: 1200,
  fedex_express: 2000,
  fedex_2day: 2500,
  fedex_overnight: 4000,
  ups_ground: 1200,
  ups_2day: 2500,
  ups_next_day: 4000,
}

/** Addresses and prices a letter, without storing it. */
export function draftLetter(
  state: State,
  caller: KeyHolder,
  request: MailRequest,
  { pdf, pageCount }: Pick<Letter, 'pdf' | 'pageCount'>,
): Letter {
  const agent = findAgent(state, caller)
  const [mailbox] = state.mailboxes.where({ agentId: agent.id, status: 'active' }).oldest(1)
  if (!mailbox) throw new Refusal(404, 'This agent has no active mailbox to send from.')
  const choices = {
    packageId: request.package_id ? findPackage(state, caller, request.package_id).id : null,
    recipient: recipientOf(request),
    sender: senderOf(request, agent, addressOf(state, mailbox)),
    mailClass: request.mail_class,
    isColor: request.color,
    isDuplex: request.duplex,
    isTest: caller.isTest,
    status: request.requires_approval ? 'pending_approval' : 'submitted',
  } as const
  return {
    ...ownedBy(state, agent),
    ...choices,
    mailboxId: mailbox.id,
    pdf,
    pageCount,
    costCents: priceOf(request, pageCount),
    fingerprint: createHash('sha256').update(JSON.stringify(choices)).update(pdf).digest('base64'),
    carrier: null,
    trackingNumber: null,
    error: null,
  }
}

function priceOf({ mail_class, color, duplex }: MailRequest, pageCount: number): number {
  const colorCents = color ? figures.colorPerPageCents * pageCount : 0
  return CLASS_PRICE_CENTS[mail_class] + colorCents + (duplex ? figures.duplexFlatCents : 0)
}

function recipientOf(request: MailRequest): Letter['recipient'] {
  return {
    name: request.recipient_name,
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
    line1: request.return_line1 ?? address.line1,
    // The reference code means nothing in another street.
    line2: request.return_line2 ?? (request.return_line1 === undefined ? address.line2 : null),
    city: request.return_city ?? address.city,
    state: request.return_state?.toUpperCase() ?? address.state,
    zip: request.return_zip ?? address.zip,
  }
}
