import { createClient } from '../../../src/services/btelo/index.js'
import { judgedSandbox } from '../../support/judged-sandbox.js'

export const USER_ID = '7c1e4b9a02d84f6fa3b5c8d17e60f942'
export const REDIRECT_URI = 'https://app.example.com/oauth/return'
export const DAY = 24 * 60 * 60

export async function setUp() {
  const judged = await judgedSandbox('btelo')
  const clientWith = (options = {}) => createClient({ ...judged.clientOptions, ...options })
  const client = clientWith()

  async function newUser(fields = {}) {
    const user = await judged.control.createUser(fields)
    return { ...user, client: clientWith({ userToken: user.userToken, sessionToken: user.sessionToken }) }
  }

  async function newIntegration(id: string, fields = {}) {
    const { secret } = await client.createIntegration({ body: { id, name: id, ...fields } })
    return { secret, client: clientWith({ integrationId: id, secret, userToken: '', sessionToken: '' }) }
  }

  const send = (path: string, init?: RequestInit) => judged.fetch(judged.sandbox.baseUrl + path, init)
  const bearer = { authorization: `Bearer ${judged.sandbox.credentials.userToken}` }
  return { ...judged, client, clientWith, newUser, newIntegration, send, bearer }
}

export const submit = (url: string, fields: Record<string, string>, headers = {}) =>
  fetch(url, { method: 'POST', body: new URLSearchParams(fields), headers, redirect: 'manual' })

export const locationOf = (response: Response) => new URL(response.headers.get('location')!)

/** The status with which a call was refused. */
export const refusal = (call: Promise<unknown>) =>
  call.then(
    () => 'accepted',
    (error) => error.status ?? Promise.reject(error),
  )

export async function collect<Event>(stream: AsyncIterable<Event>) {
  const events: Event[] = []
  for await (const event of stream) events.push(event)
  return events
}
