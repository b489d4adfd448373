import type { MailStatus } from '../../../generated/mailbox/stock/schemas.js'
import { addCredit, requireCredit } from './credit.js'
import type { Letter } from './entities.js'
import { conflict } from './errors.js'
import { announce } from './events.js'
import { pdfUrl, progressOf } from './mail-serializers.js'
import { carrierOf, newTrackingNumber } from './postage.js'
import type { State } from './state.js'
import { charge, refund } from './usage.js'

/** The states that the facility takes a letter through, in order. */
export const STAGES = ['printing', 'ready', 'mailed', 'delivered'] as const
export type Stage = (typeof STAGES)[number]

export function submitLetter(state: State, letter: Letter): void {
  if (letter.status === 'submitted') pay(state, letter)
  announceLetter(state, state.letters.insert(letter))
}

export function approveLetter(state: State, letter: Readonly<Letter>): void {
  requireStatus(letter, ['pending_approval'], 'approved')
  pay(state, letter)
  move(state, letter, { status: 'submitted' })
}

/** Goes to the next stage, or through each one up to the target. */
export function advanceLetter(state: State, letter: Readonly<Letter>, target?: Stage): void {
  const ahead = stagesAhead(letter)
  const last = target ? ahead.indexOf(target) : 0
  if (last < 0) throw conflict(`This letter is ${letter.status} already.`)
  for (const stage of ahead.slice(0, last + 1)) enter(state, letter, stage)
}

/** One step as the vendor takes it for a test letter, with no stop at `printing`. */
export function advanceTestLetter(state: State, letter: Readonly<Letter>): void {
  const [next = 'delivered'] = stagesAhead(letter).filter((stage) => stage !== 'printing')
  enter(state, letter, next)
}

/** Returns the cents that it refunds. */
export function cancelLetter(state: State, letter: Readonly<Letter>): number {
  requireStatus(letter, ['pending_approval', 'submitted'], 'cancelled')
  return abandon(state, letter, { status: 'cancelled' })
}

export function failLetter(state: State, letter: Readonly<Letter>, error: string): void {
  requireStatus(letter, ['submitted', 'printing', 'ready', 'mailed'], 'failed')
  abandon(state, letter, { status: 'failed', error })
}

function stagesAhead(letter: Readonly<Letter>): Stage[] {
  requireStatus(letter, ['submitted', 'printing', 'ready', 'mailed'], 'advanced')
  return STAGES.slice(STAGES.findIndex((stage) => stage === letter.status) + 1)
}

function enter(state: State, letter: Readonly<Letter>, status: Stage): void {
  const { mailClass } = letter
  const now = state.clock.now()
  move(state, letter, {
    status,
    ...(status === 'mailed' && {
      mailedAt: now,
      carrier: carrierOf(mailClass),
      trackingNumber: newTrackingNumber(state, mailClass),
    }),
    ...(status === 'delivered' && { deliveredAt: now }),
  })
}

function requireStatus({ status }: Readonly<Letter>, allowed: MailStatus[], step: string): void {
  if (!allowed.includes(status)) throw conflict(`This letter is ${status}, so it cannot be ${step}.`)
}

function pay(state: State, letter: Readonly<Letter>): void {
  requireCredit(state, letter)
  charge(state, letter, 'mail.sent')
  addCredit(state, letter.memberId, -letter.costCents)
}

function abandon(state: State, letter: Readonly<Letter>, changes: Partial<Letter>): number {
  const paidCents = letter.status === 'pending_approval' ? 0 : letter.costCents
  refund(state, { ...letter, costCents: paidCents })
  addCredit(state, letter.memberId, paidCents)
  move(state, letter, changes)
  return paidCents
}

function move(state: State, letter: Readonly<Letter>, changes: Partial<Letter>): void {
  announceLetter(state, state.letters.update(letter, changes))
}

function announceLetter(state: State, letter: Readonly<Letter>): void {
  announce(state, letter, `mail.${letter.status}`, {
    outbound_mail_id: letter.id,
    ...progressOf(letter),
    pdf_url: pdfUrl(state, letter),
    callback_url: `${state.origin}/v1/mail/${letter.id}`,
  })
}
