import type { MailStatus } from '../../../generated/mailbox/schemas.js'
import type { Letter } from './entities.js'
import { conflict } from './errors.js'
import { announce } from './events.js'
import { pdfUrl } from './pdf-links.js'
import type { State } from './state.js'
import { charge, refund } from './usage.js'

/** The states that the facility takes a letter through, in order. */
export const STAGES = ['printing', 'ready', 'mailed', 'delivered'] as const
export type Stage = (typeof STAGES)[number]

export function submitLetter(state: State, letter: Letter): void {
  state.letters.insert(letter)
  if (!letter.isTest) {
    charge(state, letter, 'mail.sent')
    addCredit(state, letter, -letter.costCents)
  }
  announceLetter(state, letter)
}

export function approveLetter(state: State, letter: Readonly<Letter>): void {
  requireStatus(letter, ['pending_approval'], 'approved')
  move(state, letter, { status: 'submitted' })
}

/** Goes to the next stage, or through each one up to the target. */
export function advanceLetter(state: State, letter: Readonly<Letter>, target?: Stage): void {
  requireStatus(letter, ['submitted', 'printing', 'ready', 'mailed'], 'advanced')
  const next = STAGES.findIndex((stage) => stage === letter.status) + 1
  const last = target ? STAGES.indexOf(target) : next
  if (last < next) throw conflict(`This letter is ${letter.status} already.`)

  for (const status of STAGES.slice(next, last + 1)) {
    const carrier = /^(fedex|ups)_/.exec(letter.mailClass)?.[1] ?? 'usps'
    const posting = status === 'mailed' && { carrier, trackingNumber: state.ids.hex(22).toUpperCase() }
    move(state, letter, { status, ...posting })
  }
}

export function cancelLetter(state: State, letter: Readonly<Letter>): void {
  requireStatus(letter, ['pending_approval', 'submitted'], 'cancelled')
  abandon(state, letter, { status: 'cancelled' })
}

export function failLetter(state: State, letter: Readonly<Letter>, error: string): void {
  requireStatus(letter, ['submitted', 'printing', 'ready', 'mailed'], 'failed')
  abandon(state, letter, { status: 'failed', error })
}

function requireStatus({ status }: Readonly<Letter>, allowed: MailStatus[], step: string): void {
  if (!allowed.includes(status)) throw conflict(`This letter is ${status}, so it cannot be ${step}.`)
}

function abandon(state: State, letter: Readonly<Letter>, changes: Partial<Letter>): void {
  if (!letter.isTest) {
    refund(state, letter)
    addCredit(state, letter, letter.costCents)
  }
  move(state, letter, changes)
}

function addCredit({ members }: State, { memberId }: Readonly<Letter>, cents: number): void {
  const member = members.at(memberId)
  if (member.creditCents !== null) members.update(member, { creditCents: member.creditCents + cents })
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

/** What events and replies both tell of a letter. */
export function progressOf({ recipient, ...letter }: Readonly<Letter>) {
  return {
    status: letter.status,
    mail_class: letter.mailClass,
    recipient_name: recipient.name,
    recipient_line1: recipient.line1,
    recipient_line2: recipient.line2,
    recipient_city: recipient.city,
    recipient_state: recipient.state,
    recipient_zip: recipient.zip,
    recipient_country: recipient.country,
    cost_cents: letter.costCents,
    tracking_number: letter.trackingNumber,
    carrier: letter.carrier,
    error_message: letter.error,
  }
}
