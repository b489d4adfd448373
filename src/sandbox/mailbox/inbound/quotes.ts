import { createHash } from 'node:crypto'
import { figures } from '../../../../generated/mailbox/contract.js'
import type * as Api from '../../../../generated/mailbox/stock/schemas.js'
import { addressOf } from '../mailboxes.js'
import { carrierOf, isTracked, POSTAGE_CENTS } from '../postage.js'
import { monthOf, timestamp } from '../serializers.js'
import type { State } from '../state.js'
import type { Item } from './entities.js'

const PLAN = figures.inbound

// Made up, like the couriers' prices: what each zone after the first adds.
const CENTS_PER_ZONE = 100

const LABELS: Record<Api.InboundMailClass, string> = {
  first_class: 'First class',
  priority: 'Priority',
  certified: 'Certified',
  certified_return_receipt: 'Certified with a receipt',
  fedex_ground: 'FedEx Ground',
  fedex_express: 'FedEx Express',
  fedex_2day: 'FedEx two-day',
  fedex_overnight: 'FedEx overnight',
}

export function quoteScan(state: State, item: Readonly<Item>): Api.InboundQuote {
  const month = monthOf(state.clock.now())
  const used = item.isTest
    ? 0
    : state.includedScans.where({ memberId: item.memberId }).between('createdAt', month.start).size
  const included = used < PLAN.includedScansPerMonth
  const price = priceOf(state, item, included ? 0 : PLAN.scanCents)
  return fingerprinted({
    ...price,
    max_cents: price.cost_cents + priceExtraPages(item, PLAN.maxPages),
    included,
    allowance: { used, included: PLAN.includedScansPerMonth, period_end: price.period_end },
    pages: { included: PLAN.includedPagesPerScan, extra_page_cents: PLAN.extraPageCents },
  })
}

export function priceExtraPages({ isTest }: Readonly<Item>, pageCount: number): number {
  return isTest ? 0 : Math.max(0, pageCount - PLAN.includedPagesPerScan) * PLAN.extraPageCents
}

export function quoteForward(
  state: State,
  item: Readonly<Item>,
  mailClass: Api.InboundMailClass,
  postalCode: string,
): Api.InboundQuote {
  const price = priceOf(state, item, quoteClass(state, item, mailClass, postalCode).live_cost_cents)
  return fingerprinted({ ...price, max_cents: price.cost_cents, included: false, allowance: null, pages: null })
}

export function quoteAllClasses(state: State, item: Readonly<Item>, postalCode: string): Api.InboundForwardQuotes {
  return {
    destination_postal_code: postalCode,
    origin_postal_code: originOf(state, item),
    priced_as: item.kind,
    weight_oz: item.weightOz,
    sample: item.isTest,
    quotes: (Object.keys(LABELS) as Api.InboundMailClass[]).map((each) => quoteClass(state, item, each, postalCode)),
  }
}

function quoteClass(
  state: State,
  item: Readonly<Item>,
  mailClass: Api.InboundMailClass,
  postalCode: string,
): Api.InboundClassQuote {
  const isCourier = carrierOf(mailClass) === 'fedex'
  // The first digit of a ZIP code grows from east to west.
  const zone = isCourier ? 1 + Math.abs(Number(postalCode[0]) - Number(originOf(state, item)[0])) : null
  const postageCents = POSTAGE_CENTS[mailClass] + CENTS_PER_ZONE * ((zone ?? 1) - 1)
  return {
    mail_class: mailClass,
    label: LABELS[mailClass],
    summary: 'Postage and handling.',
    tracking_note: isTracked(mailClass) ? 'Tracked.' : 'Not tracked.',
    carrier: isCourier ? 'FedEx' : 'USPS',
    tracked: isTracked(mailClass),
    ...priceOf(state, item, postageCents + PLAN.forwardHandlingCents),
    breakdown: {
      postage_cents: postageCents,
      handling_cents: PLAN.forwardHandlingCents,
      postage_description: `${LABELS[mailClass]}, ${item.weightOz} oz`,
      weight_oz: item.weightOz,
      zone,
    },
  }
}

function originOf(state: State, { mailboxId }: Readonly<Item>): string {
  return addressOf(state, state.mailboxes.at(mailboxId)).zip
}

function priceOf({ clock }: State, { isTest }: Readonly<Item>, liveCents: number): Api.InboundPrice {
  const cents = isTest ? 0 : liveCents
  return {
    cost_cents: cents,
    live_cost_cents: liveCents,
    billable: cents > 0,
    settlement: cents > 0 ? 'next_invoice' : 'waived',
    billing_mode: isTest ? 'sample' : 'live',
    period_end: timestamp(monthOf(clock.now()).end),
  }
}

function fingerprinted<Terms extends object>(terms: Terms): Terms & { fingerprint: string } {
  return { ...terms, fingerprint: createHash('sha256').update(JSON.stringify(terms)).digest('hex').slice(0, 16) }
}
