import { type BteloTools, DAY_SECONDS, newUser, ownUserId, sandboxScenario, scenario } from './define.js'

const html = '<p>A conformance run scheduled this email.</p>'

const later = (from: number, seconds: number): string => new Date(from + seconds * 1000).toISOString()

async function findEmail(t: BteloTools, user_id: string, id: string) {
  return (await t.client.listScheduledEmails({ user_id })).emails.find((each) => each.id === id)
}

export const emailScenarios = [
  scenario(
    'a scheduled email is listed until it is cancelled',
    ['getUserInfo', 'sendEmail', 'listScheduledEmails', 'cancelScheduledEmail'],
    async (t) => {
      const user_id = await ownUserId(t)
      // Ten years ahead, so that the user has time to cancel it by hand if the run cannot.
      const send_at = later(Date.now(), 3650 * DAY_SECONDS)
      const body = { subject: t.uniqueName(), html, user_id, send_at }
      const { id, status } = t.need(await t.guessing(() => t.client.sendEmail({ body })), 'an email so far ahead')
      t.expect('state_transition', status, 'scheduled', '/status')
      await t.eventually(async () => {
        const waiting = await findEmail(t, user_id, id)
        t.ensure('ensure_resource_availability', !!waiting && !waiting.canceled, 'a list with the new email', '/emails')
      })

      await t.client.cancelScheduledEmail({ id })
      await t.eventually(async () => {
        const cancelled = await findEmail(t, user_id, id)
        t.ensure('use_after_free', !cancelled || !!cancelled.canceled, 'a list in which it no longer waits', '/emails')
      })
    },
  ),

  sandboxScenario(
    'an email goes out at its time, and then cannot be cancelled',
    ['sendEmail', 'listScheduledEmails', 'cancelScheduledEmail'],
    async (t) => {
      const { userId: user_id } = await newUser(t)
      const send_at = later(Date.parse(await t.control.getTime()), DAY_SECONDS)
      const { id } = await t.client.sendEmail({ body: { subject: t.uniqueName(), html, user_id, send_at } })

      await t.control.advanceClock(DAY_SECONDS)
      const sent = await findEmail(t, user_id, id)
      t.ensure('state_transition', !!sent?.sent_at, 'a list in which the email has been sent', '/emails')
      await t.refused('state_transition', t.client.cancelScheduledEmail({ id }), 404)
    },
  ),
]
