import { runInNewContext } from 'node:vm'
import { expect, it } from 'vitest'
import type { Received } from '../support/server.js'
import { connect, example, text } from './support.js'

const mail = example('mailbox', 'sendMail')
// Every byte value, and what looks like the end of a part.
const bytes = new Uint8Array([...Array(256).keys(), ...Buffer.from('\r\n--\r\n\n')])

function formOf({ body, headers }: Received): Promise<FormData> {
  return new Response(body, { headers: { 'content-type': headers['content-type']! } }).formData()
}

it.each([
  ['a Blob', new Blob([bytes]), 'document'],
  ['a File', new File([bytes], 'lease.pdf'), 'lease.pdf'],
  ['an ArrayBuffer', bytes.buffer, 'document'],
  ['an ArrayBuffer of another realm', runInNewContext('new Uint8Array(bytes).buffer', { bytes }), 'document'],
  ['a view of a larger buffer', Buffer.from([1, 2, ...bytes, 3]).subarray(2, -1), 'document'],
])('uploads %s byte for byte', async (_, document, name) => {
  const { client, requests } = await connect('mailbox', mail.respond)
  await client.sendMail({ body: { ...mail.body, document } } as never)
  const file = (await formOf(requests[0]!)).get('document') as File
  expect(new Uint8Array(await file.arrayBuffer())).toEqual(bytes)
  expect(file).toMatchObject({ name, type: 'application/pdf' })
})

it('sends false in a form, and leaves undefined out', async () => {
  const { client, requests } = await connect('mailbox', mail.respond)
  await client.sendMail({ body: { ...mail.body, color: false, duplex: undefined } } as never)
  const form = await formOf(requests[0]!)
  expect([form.get('color'), form.get('duplex')]).toEqual(['false', null])
})

it.each([
  ['a file name in place of a file', { ...mail.body, document: './lease.pdf' }, /document must be a Blob/],
  ['FormData', new FormData(), /plain object/],
  ['no body', undefined, /needs a body/],
])('refuses %s', async (_, body, message) => {
  const { client, requests } = await connect('mailbox', mail.respond)
  await expect(client.sendMail({ body } as never)).rejects.toThrow(message)
  expect(requests).toEqual([])
})

it.each([NaN, Infinity, 1n])('refuses the amount %s, which JSON cannot carry', async (amount) => {
  const { client, requests } = await connect('mandate', text(200, ''))
  await expect(client.authorizeTransaction({ body: { amount } } as never)).rejects.toMatchObject({ name: 'UsageError' })
  expect(requests).toEqual([])
})

it.each([null, false, 0, ''])('sends the JSON body %j', async (body) => {
  const { client, requests } = await connect('btelo', example('btelo', 'putMeta').respond, { userToken: 'token' })
  await client.putMeta({ kind: 'flag', body })
  expect(String(requests[0]!.body)).toBe(JSON.stringify(body))
})

it.each([
  ['createIconPack', 'application/zip'],
  ['createSpeech', 'audio/mpeg'],
] as const)('returns the reply of %s as a Blob', async (id, type) => {
  const { client } = await connect('btelo', text(200, bytes, { 'content-type': type }), { validate: 'strict' })
  const blob = await client[id](example('btelo', id).params)
  expect(blob.type).toBe(type)
  expect(new Uint8Array(await blob.arrayBuffer())).toEqual(bytes)
})
