import { figures } from '../../../generated/mailbox/contract.js'
import type { CostBreakdown, MailClass } from '../../../generated/mailbox/stock/schemas.js'
import { own } from '../../util/json.js'
import { invalid } from './errors.js'
import type { State } from './state.js'

export const POSTAGE_CENTS: Record<MailClass, number> = {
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

interface Printing {
  mailClass: MailClass
  isColor: boolean
  isDuplex: boolean
  signature: string
}

/** The parts add up to the total. Their names are the vendor's where it has shown one. */
export function priceLetter(printing: Printing, pageCount: number): { cents: number; breakdown: CostBreakdown } {
  const breakdown = {
    postage_cents: POSTAGE_CENTS[printing.mailClass],
    color_cents: printing.isColor ? figures.colorPerPageCents * pageCount : 0,
    duplex_cents: printing.isDuplex ? figures.duplexFlatCents : 0,
    delivery_signature_cents: priceSignature(printing),
  }
  return { cents: Object.values(breakdown).reduce((sum, cents) => sum + cents), breakdown }
}

function priceSignature({ mailClass, signature }: Printing): number {
  const offered = { none: 0, ...own<Record<string, number>>(figures.signatureCents, mailClass) }
  const cents = own(offered, signature)
  if (cents !== undefined) return cents
  throw invalid(`By ${mailClass}, delivery_signature must be ${Object.keys(offered).join(' or ')}.`)
}

export function carrierOf(mailClass: MailClass): string {
  return /^(fedex|ups)_/.exec(mailClass)?.[1] ?? 'usps'
}

export function isTracked(mailClass: MailClass): boolean {
  return mailClass !== 'first_class'
}

export function newTrackingNumber({ ids }: State, mailClass: MailClass): string | null {
  return isTracked(mailClass) ? ids.hex(22).toUpperCase() : null
}
