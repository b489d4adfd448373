import { expect, test } from 'vitest'
import { startCli } from '../../support/cli.js'
import { letter } from '../mailbox/support.js'
import { bareSandbox } from './support.js'

const BOUNDARY = '8f1c2d7e-55aa-4b0e-9c31-6d2f0e7a9b44'

/** Posts a letter whose parts have the given header lines. */
async function postLetter(fieldHead: (name: string) => string, fileHead: string, end = `--${BOUNDARY}--\r\n`) {
  const { control, baseUrl, fetch } = await bareSandbox('mailbox')
  const { document, ...fields } = { ...letter, recipient_name: 'Zoë Müller' }
  const part = (head: string, content: string | Blob) => [`--${BOUNDARY}\r\n${head}\r\n\r\n`, content, '\r\n']
  const parts = Object.entries(fields).flatMap(([name, value]) => part(fieldHead(name), value))
  const response = await fetch(`${baseUrl}/v1/mail`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${(await control.getSeed()).agentKey}`,
      'x-mailbox-md-version': '1',
      'content-type': `multipart/form-data; boundary="${BOUNDARY}"`,
    },
    body: new Blob([...parts, ...part(fileHead, document), end]),
  })
  return { status: response.status, body: await response.json() }
}

const dotNetField = (name: string) =>
  `Content-Type: text/plain; charset=utf-8\r\nContent-Disposition: form-data; name=${name}`
const dotNetFile = "Content-Disposition: form-data; name=document; filename=a.pdf; filename*=utf-8''%C3%A4.pdf"

test.each([
  ['as .NET writes it', dotNetField, dotNetFile],
  ['with only filename*', dotNetField, "Content-Disposition: form-data; name=document; filename*=utf-8''a.pdf"],
  ['with no file name', dotNetField, 'Content-Disposition: form-data; name=document\r\nContent-Type: application/pdf'],
  [
    'in another case and order',
    (name: string) => `content-length: 5\r\nCONTENT-DISPOSITION: Form-Data;NAME="${name}"`,
    'content-disposition: form-data; filename="a;b.pdf"; name="document"',
  ],
])('multipart %s is accepted', async (_, fieldHead, fileHead) => {
  expect(await postLetter(fieldHead, fileHead)).toMatchObject({
    status: 201,
    body: { outbound_mail: { recipient_name: 'Zoë Müller', page_count: 1 } },
  })
})

test.each([
  ['that ends within a file', '', /not valid multipart/],
  [
    'with very many parts',
    `${`--${BOUNDARY}\r\n${dotNetField('a')}\r\n\r\n\r\n`.repeat(1000)}--${BOUNDARY}--`,
    /1000 parts/,
  ],
])('multipart %s is refused', async (_, end, cause) => {
  expect(await postLetter(dotNetField, dotNetFile, end)).toMatchObject({
    status: 400,
    body: { error: expect.stringMatching(cause) },
  })
})

test('brackets and commas within text are no nesting', async () => {
  const { baseUrl, fetch, credentials } = await bareSandbox('mailbox')
  const response = await fetch(`${baseUrl}/v1/messages`, {
    method: 'POST',
    headers: { authorization: `Bearer ${credentials.apiKey}`, 'content-type': 'application/json' },
    body: JSON.stringify({ category: 'billing', body: `\\"${'[{,'.repeat(100)}\\` }),
  })
  expect(response.status).toBe(201)
})

test('under a 256 MB heap, bodies that would fill it are refused, and the sandbox runs on', async () => {
  const { printed, output } = startCli(['sandbox', 'btelo', '--port', '0'], {
    NODE_OPTIONS: '--max-old-space-size=256',
  })
  await printed('Ready.')
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(output.stdout)!
  const { credentials } = await bareSandbox('btelo')
  const chat = '/v1/chat/completions'
  const list = (item: string, bytes: number) => `[${`${item},`.repeat(bytes / (item.length + 1))}${item}]`
  const messages = (item: string, bytes: number) => `{"model":"a","messages":${list(item, bytes)}}`

  for (const [path, body, cause] of [
    [chat, messages('0', 1e6), 'at /messages/0, expected object'],
    [chat, messages('{}', 1e6), 'at /messages/0/role, expected a value'],
    [chat, messages('{}', 12e6), 'more than 1000000 values'],
    [chat, '['.repeat(6e6) + ']'.repeat(6e6), 'deeper than 64 levels'],
    ['/__sandbox/setOwnedApps', `["a",${list('0', 1e6)}]`, 'is not valid'],
  ] as const) {
    const headers = {
      authorization: `Bearer ${credentials.userToken}`,
      'btelo-product': credentials.product,
      'content-type': 'application/json',
    }
    const response = await fetch(origin + path, { method: 'POST', headers, body })
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(cause)])
  }
})
