import { expect, it } from 'vitest'
import { serve } from '../support/server.js'
import { busy, connect, example, hang, KEY, stubbed, text } from './support.js'

const order = example('mintbot', 'getOrder')

it('applies the credential, and does not retry', async () => {
  const { client, requests } = await connect('mintbot', [order.respond, busy(503)])
  const get = () => client.raw.GET('/orders/{id}', { params: { path: { id: 7 } } })
  expect((await get()).data).toEqual(order.reply)
  expect((await get()).response.status).toBe(503)
  expect(requests).toMatchObject(Array(2).fill({ url: '/orders/7', headers: { authorization: `Bearer ${KEY}` } }))
})

it.each([undefined, { params: {} }, { params: { path: { id: '..' } } }])(
  'refuses the path values of %j',
  async (init) => {
    const { client, requests } = await connect('mintbot', order.respond)
    await expect(client.raw.GET('/orders/{id}', init as never)).rejects.toThrow(/path parameter id/)
    expect(requests).toEqual([])
  },
)

it('keeps the credential from another baseUrl', async () => {
  const elsewhere = await serve(order.respond)
  const { client } = await connect('mintbot', hang)
  await client.raw.GET('/partner', { baseUrl: elsewhere.origin })
  expect(elsewhere.requests[0]!.headers).not.toHaveProperty('authorization')
})

it('encodes multipart and form bodies as what they are', async () => {
  const mailbox = await connect('mailbox', order.respond, { instructionsVersion: 3 })
  await mailbox.client.raw.POST('/v1/mail', example('mailbox', 'sendMail').params)
  expect(mailbox.requests[0]!.headers).toMatchObject({
    'content-type': expect.stringContaining('multipart/form-data; boundary='),
    'x-mailbox-md-version': '3',
  })

  const btelo = await connect('btelo', order.respond)
  await btelo.client.raw.POST('/api/oauth/token', { body: { client_id: 'a b', code: undefined } } as never)
  expect(btelo.requests[0]!.headers['content-type']).toBe('application/x-www-form-urlencoded')
  expect(String(btelo.requests[0]!.body)).toBe('client_id=a+b')
})

it('keeps the URL and the headers of a response, and a status that no Response can be made with', async () => {
  const { client, origin } = await connect('mintbot', text(799, 'Odd', { etag: 'v1' }))
  const { error, response } = await client.raw.GET('/partner')
  expect([error, response.status, response.url, response.headers.get('etag')]).toEqual([
    'Odd',
    799,
    `${origin}/partner`,
    'v1',
  ])
  expect((await stubbed('mintbot', () => Response.error()).client.raw.GET('/partner')).response).toMatchObject({
    status: 0,
    ok: false,
  })
})

it('stops on an abort', async () => {
  const controller = new AbortController()
  const { client } = await connect('mintbot', () => controller.abort())
  await expect(client.raw.GET('/partner', { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' })
})
