import { expect, test } from 'vitest'
import { refusal, setUp, USER_ID } from './support.js'

const author = { product_name: 'constructor', user_id: '__proto__' }

test("a thread holds both sides' messages in order, and shows its system info to admins alone", async () => {
  const { clientWith, control } = await setUp()
  const client = clientWith({ userToken: '', product: '' })
  const created = await client.createFeedback({ body: { ...author, content: 'One', metadata: 'build 88' } })
  const id = created.feedback!.id!
  expect((await control.replyToFeedback(id, 'Two')).status).toBe('answered')
  await client.addFeedbackMessage({ id, body: { user_id: author.user_id, content: 'Three' } })

  const list = await client.listFeedback(author)
  const messages = [{ content: 'One' }, { author: 'admin', content: 'Two' }, { author: 'user', content: 'Three' }]
  expect(list.feedback).toMatchObject([{ id, status: 'open', messages }])
  expect(JSON.stringify([created, list])).not.toContain('build 88')
  expect(await control.getFeedbackSystemInfo(id)).toBe('build 88')
})

test('the product and the user can come from headers, and the user from the token', async () => {
  const { client } = await setUp()
  const body = { content: 'Hello' }
  expect((await client.createFeedback({ body })).feedback).toMatchObject({
    product_name: 'trailnotes',
    user_id: USER_ID,
  })
  await client.createFeedback({ body }, { headers: { 'X-User-ID': 'member' } })
  expect((await client.listFeedback()).feedback).toMatchObject([{ user_id: USER_ID }])
  expect((await client.listFeedback({ user_id: 'member' })).feedback).toHaveLength(1)
})

test('a thread needs a product, a user and some text, and a follow-up has to match it', async () => {
  const { clientWith } = await setUp()
  const client = clientWith({ userToken: '', product: '' })
  const body = { ...author, content: 'Hello' }
  for (const field of Object.keys(body)) {
    expect(await refusal(client.createFeedback({ body: { ...body, [field]: '' } }))).toBe(400)
  }
  const id = (await client.createFeedback({ body })).feedback!.id!
  for (const field of Object.keys(author)) {
    expect(await refusal(client.addFeedbackMessage({ id, body: { ...body, [field]: 'other' } }))).toBe(403)
  }
  expect(await refusal(client.addFeedbackMessage({ id: 'unknown', body }))).toBe(404)
  expect((await client.listFeedback(author)).feedback).toMatchObject([{ messages: [{ content: 'Hello' }] }])
})
