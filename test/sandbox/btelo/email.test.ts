import { expect, test } from 'vitest'
import { DAY, refusal, setUp, USER_ID } from './support.js'

const letter = { user_id: USER_ID, subject: 'Hello', html: '<p>Hi</p>' }
const tomorrow = () => new Date(Date.now() + DAY * 1000).toISOString()

test.each([undefined, '0001-01-01T00:00:00Z'])('an email with send_at %s goes out at once', async (send_at) => {
  const { client, control } = await setUp()
  const { id, status } = await client.sendEmail({ body: { ...letter, send_at } })
  expect(status).toBe('sending')
  expect(await control.listSentEmails()).toMatchObject([{ id, to: 'user@example.com', html: letter.html }])
})

test("a scheduled email goes out by the sandbox's clock, unless it was cancelled", async () => {
  const { client, control, newUser } = await setUp()
  const { userId: user_id } = await newUser()
  const schedule = () => client.sendEmail({ body: { ...letter, user_id, send_at: tomorrow() } })
  const [kept, dropped] = [await schedule(), await schedule()]
  await client.cancelScheduledEmail({ id: dropped.id })
  expect(await control.listSentEmails()).toEqual([])

  await control.advanceClock(DAY)
  expect((await client.listScheduledEmails({ user_id })).emails).toMatchObject([
    { id: dropped.id, sent_at: null, canceled: true },
    { id: kept.id, sent_at: kept.send_at, canceled: false },
  ])
  for (const { id } of [kept, dropped]) expect(await refusal(client.cancelScheduledEmail({ id }))).toBe(404)
})

test("an integration neither sees nor cancels another's email", async () => {
  const { client, newIntegration } = await setUp()
  const { id } = await client.sendEmail({ body: { ...letter, send_at: tomorrow() } })
  const other = await newIntegration('other')
  expect(await other.client.listScheduledEmails()).toEqual({ emails: [] })
  expect(await refusal(other.client.cancelScheduledEmail({ id }))).toBe(404)
})

test.each([
  [{ send_at: '9999-12-31T23:59:59-12:00' }, 400],
  [{ send_at: '2036-12-31T23:59:60Z' }, 400],
  [{ subject: '' }, 400],
  [{ user_id: '__proto__' }, 404],
])('%o gets %i and schedules nothing', async (fields, status) => {
  const { client } = await setUp()
  const before = await client.listScheduledEmails()
  expect(await refusal(client.sendEmail({ body: { ...letter, ...fields } }))).toBe(status)
  expect(await client.listScheduledEmails()).toEqual(before)
})
