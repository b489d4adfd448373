import { expect, test } from 'vitest'
import { purchase } from '../mintbot/support.js'
import { bareSandbox } from './support.js'

const preflight = (origin: string) => ({
  method: 'OPTIONS',
  headers: { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'authorization' },
})

test.each(['http://localhost:5173', 'https://app.localhost', 'http://127.0.0.1:3000', 'http://[::1]:8080'])(
  'a page on %s may call the API and read a refusal, but not use the controls or the inspector',
  async (origin) => {
    const { baseUrl, fetch, control } = await bareSandbox('mintbot')
    const asked = await fetch(`${baseUrl}/orders`, preflight(origin))
    expect([asked.status, Object.fromEntries(asked.headers)]).toMatchObject([
      204,
      { 'access-control-allow-origin': origin, 'access-control-allow-headers': 'authorization' },
    ])
    const { status, headers } = await fetch(`${baseUrl}/orders`, { headers: { origin } })
    expect([status, headers.get('access-control-allow-origin')]).toEqual([401, origin])
    expect(headers.get('access-control-expose-headers')).toMatch(/request-id/i)
    expect(await control.listRequests()).toHaveLength(1)

    for (const path of ['/__sandbox/reset', '/__inspector/', '/__inspector/api/activity']) {
      for (const init of [preflight(origin), { headers: { origin } }]) {
        const closed = await fetch(new URL(path, baseUrl), init)
        expect([closed.status, closed.headers.get('access-control-allow-origin')]).toEqual([403, null])
      }
    }
  },
)

test('any other page gets no CORS, and the log says why', async () => {
  const { baseUrl, fetch, control } = await bareSandbox('mintbot')
  for (const origin of [
    'https://example.com',
    'http://localhost.example.com',
    'http://127.0.0.1.example.com',
    'null',
  ]) {
    for (const init of [{ headers: { origin } }, preflight(origin)])
      expect((await fetch(`${baseUrl}/catalog`, init)).headers.get('access-control-allow-origin')).toBeNull()
    expect((await control.listRequests()).at(-1).cause).toContain('loopback')
  }
})

test("a replayed answer does not keep the first caller's CORS", async () => {
  const { baseUrl, fetch, credentials } = await bareSandbox('mintbot')
  const headers = { authorization: `Bearer ${credentials.apiKey}`, 'content-type': 'application/json' }
  async function allowed(origin: string) {
    const init = {
      method: 'POST',
      body: JSON.stringify(purchase),
      headers: { ...headers, 'idempotency-key': 'same', origin },
    }
    const response = await fetch(`${baseUrl}/orders`, init)
    return [response.status, response.headers.get('access-control-allow-origin')]
  }
  expect(await allowed('http://localhost:3000')).toEqual([201, 'http://localhost:3000'])
  expect(await allowed('https://example.com')).toEqual([201, null])
})
