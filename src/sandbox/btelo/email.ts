import type { ScheduledEmail } from '../../../generated/btelo/stock/schemas.js'
import { timestamp, type TaskHandlers } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { invalid, requireText } from './errors.js'
import { newId, type Handlers, type State, type StoredEmail, type Tasks } from './state.js'
import { findUser } from './users.js'

// An offset can push a valid date past what RFC 3339 can write in UTC.
const YEAR_10000 = Date.UTC(10_000, 0)

export const emailHandlers = (state: State) =>
  ({
    sendEmail({ caller, body }) {
      const now = state.clock.now()
      const wanted = body.send_at === undefined ? now : Date.parse(body.send_at)
      if (Number.isNaN(wanted) || wanted >= YEAR_10000) throw invalid('send_at is not a time that can be scheduled.')
      const subject = requireText('subject', body.subject)
      const html = requireText('html', body.html)
      const { id: userId, email: to } = findUser(state, body.user_id)

      const draft = { id: newId(state), integrationId: caller.id, userId, to, subject, html }
      const { id, sendAt, status } = post(state, { ...draft, sendAt: Math.max(wanted, now) })
      const outcome = status === 'sent' ? 'sending' : 'scheduled'
      return { id, user_id: userId, email: to, subject, send_at: timestamp(sendAt), status: outcome }
    },

    listScheduledEmails({ caller, params }) {
      const emails = state.emails.where({ integrationId: caller.id, userId: params.user_id || undefined })
      return { emails: emails.newest().map(toScheduledEmail) }
    },

    cancelScheduledEmail({ caller, params }) {
      const email = state.emails.get(params.id)
      if (email?.integrationId !== caller.id || email.status !== 'waiting') {
        throw new Refusal(404, 'No email with this id is waiting to be sent.')
      }
      state.emails.update(email, { status: 'canceled' })
    },
  }) satisfies Partial<Handlers>

export const emailTasks = ({ emails }: State): TaskHandlers<Tasks> => ({
  sendEmail({ emailId }) {
    const email = emails.get(emailId)
    if (email?.status === 'waiting') emails.update(email, { status: 'sent' })
  },
})

/** Sends an email when the sandbox's clock reaches its time, which may be now. */
export function post({ emails, clock, schedule }: State, draft: Omit<StoredEmail, 'status'>): Readonly<StoredEmail> {
  if (draft.sendAt <= clock.now()) return emails.insert({ ...draft, status: 'sent' })
  const email = emails.insert({ ...draft, status: 'waiting' })
  schedule(email.sendAt, 'sendEmail', { emailId: email.id })
  return email
}

function toScheduledEmail({ id, userId, subject, sendAt, status }: StoredEmail): ScheduledEmail {
  const due = timestamp(sendAt)
  const sentAt = status === 'sent' ? due : null
  return { id, user_id: userId, subject, send_at: due, sent_at: sentAt, canceled: status === 'canceled' }
}
