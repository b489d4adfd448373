import type { MailDryRun, MailSummary, OutboundMail } from '../../../generated/mailbox/stock/schemas.js'
import { Reply } from '../core/reply.js'
import type { Letter } from './entities.js'
import { dollars, timestamp } from './serializers.js'
import { signLink } from './signed-links.js'
import type { KeyHolder, State } from './state.js'

/** Marks the reply to a test key. */
export function replyTo<Body>({ isTest }: KeyHolder, body: Body, status?: number): Reply<Body> {
  return new Reply(body, { status, headers: isTest ? { 'x-test-mode': 'true' } : {} })
}

export function pdfUrl(state: State, { id, pdf }: Readonly<Letter>): string | null {
  return pdf && signLink(state, 'letters', id).url
}

/** The fields of a letter that both events and replies have. */
export function progressOf({ recipient, ...letter }: Readonly<Letter>) {
  return {
    status: letter.status,
    mail_class: letter.mailClass,
    recipient_name: recipient.name,
    recipient_company: recipient.company,
    recipient_line1: recipient.line1,
    recipient_line2: recipient.line2,
    recipient_city: recipient.city,
    recipient_state: recipient.state,
    recipient_zip: recipient.zip,
    recipient_country: recipient.country,
    cost_cents: letter.costCents,
    test_mode: letter.isTest,
    metadata: letter.metadata,
    tracking_number: letter.trackingNumber,
    carrier: letter.carrier,
    error_message: letter.error,
  }
}

/** The fields that both a letter and its dry run have. */
function offerOf(letter: Readonly<Letter>) {
  const { name, company, line1, line2, city, state, zip } = letter.recipient
  return {
    cost_cents: letter.costCents,
    cost_display: dollars(letter.costCents),
    cost_breakdown: letter.breakdown,
    test_mode: letter.isTest,
    ...(letter.isTest && { estimated_live_cost_cents: letter.liveCostCents }),
    human_review: {
      recipient: [name, company, line1, line2, `${city}, ${state} ${zip}`].filter(Boolean).join('\n'),
      mail_class: letter.mailClass,
      page_count: letter.pageCount,
    },
  }
}

export function toDryRun(letter: Readonly<Letter>, warnings: string[]): MailDryRun {
  return { ...offerOf(letter), warnings }
}

export function toMailSummary(letter: Readonly<Letter>) {
  const { sender } = letter
  const isLostInTransit = letter.status === 'failed' && letter.mailedAt !== null
  return {
    id: letter.id,
    ...progressOf(letter),
    ...offerOf(letter),
    return_name: sender.name,
    return_company: sender.company,
    return_line1: sender.line1,
    return_line2: sender.line2,
    return_city: sender.city,
    return_state: sender.state,
    return_zip: sender.zip,
    page_count: letter.pageCount,
    color: letter.isColor,
    duplex: letter.isDuplex,
    package_id: letter.packageId,
    document_preview_url: null,
    carrier_delivery_failed: isLostInTransit,
    failure_stage: isLostInTransit ? 'carrier_delivery' : null,
    failure_source: isLostInTransit && letter.carrier === 'fedex' ? 'fedex_tracking' : null,
    created_at: timestamp(letter.createdAt),
    mailed_at: timestamp(letter.mailedAt),
    delivered_at: timestamp(letter.deliveredAt),
  } satisfies MailSummary
}

export function toMail(state: State, letter: Readonly<Letter>): OutboundMail {
  return { ...toMailSummary(letter), pdf_url: pdfUrl(state, letter) }
}
