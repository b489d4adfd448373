import { describe, expect, it, vi } from 'vitest'
import { signWebhook, verifyWebhook } from '../../src/services/mintbot/index.js'
import { createSignature } from '../../src/webhooks/signature.js'
import { contract } from '../../generated/mintbot/contract.js'
import { collect, example, stubbed } from './support.js'

const off = { validate: 'off' }
const mail = example('mailbox', 'sendMail')

describe.each(['typed', 'raw'] as const)('going out in a %s call', (kind) => {
  function list(options: object, query: object = {}) {
    const { client, sent } = stubbed('mintbot', {}, off)
    const call =
      kind === 'typed'
        ? client.listOrders(query, options)
        : client.raw.GET('/orders', { ...options, params: { query } })
    return call.then(() => sent[0]!)
  }

  it('a null header is not set, and a list or a number is written out', async () => {
    const { headers } = await list({ headers: { a: null, b: ['x', 'y'], c: 0 } })
    expect(['a', 'b', 'c'].map((name) => headers.get(name))).toEqual([null, 'x, y', '0'])
    expect(
      (
        await list({
          headers: [
            ['a', '1'],
            ['A', '2'],
          ],
        })
      ).headers.get('a'),
    ).toBe('1, 2')
    expect((await list({ headers: new Map([['a', '1']]) })).headers.get('a')).toBe('1')
  })

  it.each([{}, NaN, Promise.resolve('token'), () => 'token', [null]])('the header %o is refused', async (value) => {
    await expect(list({ headers: { a: value } })).rejects.toThrow('The a header must be text')
  })

  it.each([{ cursor: NaN }, { cursor: new Date() }, new URLSearchParams('cursor=1')])(
    'the query %o is refused',
    async (query) => {
      await expect(list({}, query)).rejects.toMatchObject({ name: 'UsageError' })
    },
  )

  it.each<[unknown, string]>([
    [new Map([['a', 1]]), 'note is of the type Map'],
    [new Set([1]), 'note is of the type Set'],
    [Promise.resolve(1), 'note is of the type Promise'],
    [new Blob(['a']), 'note is of the type Blob'],
    [Buffer.from('a'), 'note is bytes'],
    [new Date(NaN), 'note is an invalid date'],
    [() => 1, 'note is a function'],
    [[1, undefined], 'item 1 is undefined'],
  ])('the JSON value %o is refused', async (note, words) => {
    const { client, sent } = stubbed('mandate', {})
    const call = { body: { metadata: { note } } } as never
    await expect(
      kind === 'typed' ? client.authorizeTransaction(call) : client.raw.POST('/authorize', call),
    ).rejects.toThrow(words)
    expect(sent).toEqual([])
  })

  it("a form keeps a text's line breaks, a date's text and a file's odd name", async () => {
    const { client, sent } = stubbed('mailbox', {}, off)
    const document = new File(['%PDF'], 'a "b"\r\nü.pdf')
    const call = { body: { ...mail.body, document, recipient_name: 'a\nb', recipient_city: new Date(0) } } as never
    await (kind === 'typed' ? client.sendMail(call) : client.raw.POST('/v1/mail', call))
    expect(Object.fromEntries(await sent[0]!.formData())).toMatchObject({
      document: { name: document.name },
      recipient_name: 'a\nb',
      recipient_city: '1970-01-01T00:00:00.000Z',
    })
  })
})

it('keeps the toJSON of a body that takes its key inside', async () => {
  const { client, sent } = stubbed('mandate', {}, off)
  class Payment {
    toJSON() {
      return { amount: '1.50' }
    }
  }
  await client.authorizeTransaction({ body: new Payment() as never }, { idempotencyKey: 'k' })
  expect(await sent[0]!.json()).toEqual({ amount: '1.50', idempotency_key: 'k' })
})

it('refuses to sign a payload that JSON would change', async () => {
  await expect(signWebhook({ type: 'x', payload: { id: NaN }, secret: 's' })).rejects.toThrow('id is NaN')
})

describe.each([
  ['a 64-bit integer', Buffer.from('{"extra":[9007199254740993]}'), { pointer: '/extra/0', received: 'a larger one' }],
  ['a number beyond all range', Buffer.from('{"extra":1e999}'), { pointer: '/extra', received: 'a larger one' }],
  ['Latin-1', Buffer.from('{"extra":"für"}', 'latin1'), { expected: 'UTF-8' }],
])('coming in, %s is drift', (_, bytes, mismatch) => {
  const reported = expect.objectContaining({ mismatches: expect.arrayContaining([expect.objectContaining(mismatch)]) })

  it('in a reply, typed or raw', async () => {
    const onDrift = vi.fn()
    const { client } = stubbed('mintbot', () => new Response(bytes), { onDrift })
    await client.getPartner()
    await client.raw.GET('/partner')
    expect(onDrift.mock.calls).toEqual([[reported], [reported]])
  })

  it('in a stream', async () => {
    const onDrift = vi.fn()
    const events = new Blob(['data: ', bytes, '\n\ndata: [DONE]\n\n'], { type: 'text/event-stream' })
    const { client } = stubbed('btelo', () => new Response(events), { onDrift })
    await collect(client.createChatCompletion({ body: { messages: [], stream: true } }))
    expect(onDrift).toHaveBeenCalledWith(reported)
  })

  it('in a webhook', async () => {
    const onDrift = vi.fn()
    const { signatureHeader, signatureForms } = contract.webhookDelivery
    const signature = await createSignature(
      signatureForms[0],
      's',
      new Uint8Array(bytes),
      Math.floor(Date.now() / 1000),
    )
    await verifyWebhook({ body: bytes, headers: { [signatureHeader]: signature }, secret: 's', onDrift })
    expect(onDrift).toHaveBeenCalledWith(reported)
  })
})

it('sees no drift in long digits within a text, or in a long fraction', async () => {
  const { reply } = example('mintbot', 'getPartner')
  const extra = ['12345678901234567890', 0.1 + 0.2, Number.MAX_SAFE_INTEGER, '\uFFFD']
  expect(await stubbed('mintbot', { ...reply, extra }, { validate: 'strict' }).client.getPartner()).toMatchObject({
    extra,
  })
})
