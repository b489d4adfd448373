import { request } from 'node:http'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { contract } from '../../../generated/mailbox/contract.js'
import { Redactor } from '../../../src/sandbox/core/redactor.js'
import { excerptOf, MAX_LOG_BYTES, RequestLog } from '../../../src/sandbox/core/request-log.js'
import { createClient as bteloClient } from '../../../src/services/btelo/index.js'
import { createClient as mailboxClient } from '../../../src/services/mailbox/index.js'
import { purchase, setUp } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

test('a request is logged with its query, id, cause, duration, headers and both bodies', async () => {
  const { control, client, order } = await setUp()
  const refusal = await order({ duration_months: 99 }).catch((error) => error)
  const made = await order()
  await client.listOrders({ status: 'deployed' })

  const [refused, created, listed] = await control.listRequests()
  expect(refused).toMatchObject({ status: 422, requestId: refusal.requestId, cause: refusal.body.error.message })
  expect(JSON.parse(refused.requestBody.text)).toEqual({ ...purchase, duration_months: 99 })
  expect(JSON.parse(created.responseBody.text)).toEqual(made)
  expect(created).toMatchObject({
    cause: null,
    requestHeaders: { authorization: 'Bearer $MINTBOT_API_KEY', 'content-type': 'application/json' },
    responseBody: { bytes: JSON.stringify(made).length, isTruncated: false },
  })
  expect(created.durationMs).toBeGreaterThan(0)
  expect(listed).toMatchObject({ path: '/api/v1/orders', query: 'status=deployed', requestBody: null })
})

test.each(['a socket', 'sandbox.fetch'])('over %s, a body is logged although the refusal came first', async (way) => {
  const sandbox = await bareSandbox('mintbot')
  const send = way === 'a socket' ? fetch : sandbox.fetch
  for (const path of ['orders', 'no-such-route'])
    await send(`${sandbox.baseUrl}/${path}`, { method: 'POST', body: 'hi' })
  expect(await sandbox.control.listRequests()).toMatchObject([
    { status: 401, requestBody: { text: 'hi' } },
    { status: 404, requestBody: { text: 'hi' }, cause: 'There is no POST /api/v1/no-such-route.' },
  ])
})

test('a refusal does not wait for the end of a body that never comes', async () => {
  const { baseUrl, control } = await bareSandbox('mintbot')
  const upload = request(`${baseUrl}/orders`, { method: 'POST' }).on('error', () => {})
  const response = await new Promise((resolve) => upload.on('response', resolve).write('{'))
  expect(response.statusCode).toBe(401)
  expect(await control.listRequests()).toMatchObject([{ status: 401, requestBody: null }])
})

test('a dropped connection is logged with its cause', async () => {
  const { baseUrl, control } = await bareSandbox('mintbot')
  await control.injectFault({ operation: 'getCatalog', mode: 'drop' })
  await expect(fetch(`${baseUrl}/catalog`)).rejects.toThrow()
  expect(await control.listRequests()).toMatchObject([{ status: null, cause: expect.stringContaining('dropped') }])
})

test('keys that the API deals out, passwords and tokens stay out of the log', async () => {
  const sandbox = await bareSandbox('mailbox')
  const client = mailboxClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
  const { key } = (await client.createApiKey({ body: { name: 'second' } })).api_key
  const agent = await mailboxClient({ baseUrl: sandbox.baseUrl, apiKey: key }).createAgent({ body: { name: 'clerk' } })
  await sandbox.fetch(`${sandbox.baseUrl}/typo/${key}?api_key=in-the-query`, {
    method: 'POST',
    headers: { cookie: 'a=in-a-cookie; b=in-another', 'x-auth-token': 'in-a-header' },
    body: '{"password": "in the \\"body\\""}',
  })

  const log = JSON.stringify(await sandbox.control.listRequests())
  for (const secret of [sandbox.credentials.apiKey, key, agent.webhook_signing_key]) expect(log).not.toContain(secret)
  expect(log).not.toMatch(/in-the-query|in-a-|in-another|in the|body\\/)
  expect(log).toContain(agent.endpoint)
})

test("a field that only the spec marks as secret is hidden, in its own operation's messages alone", async () => {
  const sandbox = await bareSandbox('btelo')
  const { baseUrl, credentials, control } = sandbox
  const body = { grant_type: 'authorization_code', client_id: 'x', client_secret: credentials.secret, code: 'one-time' }
  await expect(bteloClient({ baseUrl, ...credentials }).createToken({ body })).rejects.toThrow()
  await sandbox.fetch(`${baseUrl}/elsewhere?code=SPRING`)

  const [token, other] = await control.listRequests()
  expect(token.requestBody.text).toContain('client_secret=$BTELO_SECRET&code=[hidden]')
  expect(other.query).toBe('code=SPRING')
})

test.each([
  ['{"password":"cut off in the mid', '{"password":"[hidden]'],
  ['{"password":"ends in \\', '{"password":"[hidden]'],
  ["{password: 'not JSON', n: 1}", "{password: '[hidden]', n: 1}"],
  ['{"a":"{\\"token\\":\\"nested\\"}"}', '{"a":"{\\"token\\":\\"[hidden]\\"}"}'],
  ['{"password" : 12345678, "token": null}', '{"password" : [hidden], "token": null}'],
  ['{"url":"https://a.example/?token=abc&page=2"}', '{"url":"https://a.example/?token=[hidden]&page=2"}'],
  ['{"note":"use sk_agent_0123456789 or eyJhbGciOiJub25lIn0.e30.c2ln"}', '{"note":"use [hidden] or [hidden]"}'],
  ['{"max_tokens":5,"idempotency_key":"k"}', '{"max_tokens":5,"idempotency_key":"k"}'],
])('%s is shown as %s', (text, shown) => {
  expect(new Redactor(contract).text(text)).toBe(shown)
})

test('a long body is cut between characters, a binary one is only measured, and a file is only described', async () => {
  const { baseUrl, fetch, control } = await bareSandbox('mailbox')
  const form = new FormData()
  form.set('document', new File([new Uint8Array(50_000)], 'letter.pdf', { type: 'application/pdf' }))
  form.set('password', 'after the file')
  form.set('recipient_name', 'Zoë')
  for (const body of ['€'.repeat(10_000), new Uint8Array([0xff, 0xfe]), form])
    await fetch(`${baseUrl}/mail`, { method: 'POST', body })

  const [long, binary, multipart] = (await control.listRequests()).map(({ requestBody }) => requestBody)
  expect(long).toEqual({ text: '€'.repeat(5461), bytes: 30_000, isTruncated: true })
  expect(binary).toEqual({ text: null, bytes: 2, isTruncated: false })
  expect(JSON.parse(multipart.text)).toEqual({
    document: { file: 'letter.pdf', type: 'application/pdf', bytes: 50_000 },
    password: '[hidden]',
    recipient_name: 'Zoë',
  })
})

test('the log holds no more memory than its bound, whatever passes through it', () => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc')
  function memory() {
    // Buffers are freed a round after their owners.
    for (let round = 0; round < 2; round++) collectGarbage()
    const { heapUsed, arrayBuffers } = process.memoryUsage()
    return heapUsed + arrayBuffers
  }
  const fresh = (length: number) => Buffer.alloc(2 * length, '€', 'utf16le').toString('utf16le')

  const log = new RequestLog(new Redactor(contract))
  const before = memory()
  for (let index = 0; index < 300; index++) {
    log.add({
      ...{ at: 0, requestId: `req_${index}`, method: 'POST', operation: undefined, status: 400, durationMs: 1 },
      path: fresh(2000),
      url: fresh(2000),
      cause: fresh(50_000),
      requestHeaders: Object.fromEntries(
        Array.from({ length: 100 }, (_, n) => [`${index}-${n}${fresh(15)}`, fresh(20)]),
      ),
      requestBody: excerptOf(Buffer.alloc(200_000)),
      responseHeaders: {},
      responseBody: excerptOf(fresh(index % 2 ? 16_000 : 100_000)),
    })
  }
  expect((memory() - before) / MAX_LOG_BYTES).toSatisfy((share) => share > 0.5 && share < 1.05)
  expect(log.at(299)?.requestId).toBe('req_299')
  expect(log.at(log.oldest - 1)).toBeUndefined()
})
