import { expect, it } from 'vitest'
import { ApiError, createClient, InstructionsVersionError, UsageError } from '../../src/services/mailbox/index.js'
import { connect, example, failure, json } from '../client/support.js'

const mail = example('mailbox', 'sendMail')

it("sends the call's instructionsVersion, else the client's, and only where it is enforced", async () => {
  const responders = [mail.respond, mail.respond, example('mailbox', 'listMail').respond]
  const { client, requests } = await connect('mailbox', responders, { instructionsVersion: 3 })
  await client.sendMail(mail.params)
  await client.sendMail(mail.params, { instructionsVersion: 4 })
  await client.listMail()
  expect(requests.map(({ headers }) => headers['x-mailbox-md-version'])).toEqual(['3', '4', undefined])
})

it.each([NaN, 1.5, '3'])('refuses the instructionsVersion %s', async (instructionsVersion) => {
  const { client } = await connect('mailbox', mail.respond, { instructionsVersion })
  await expect(client.sendMail(mail.params)).rejects.toThrow(UsageError)
})

it('gives a version mismatch its own error, with both versions, and never retries it', async () => {
  const body = { error: 'MAILBOX_MD_VERSION_MISMATCH', message: 'Outdated', your_version: 3, current_version: 5 }
  const { client, requests } = await connect('mailbox', json(409, body, { 'retry-after': '0' }))
  const error = await failure(client.sendMail(mail.params, { instructionsVersion: 3 }))
  expect(error).toBeInstanceOf(InstructionsVersionError)
  expect(error).toBeInstanceOf(ApiError)
  expect(error).toMatchObject({ status: 409, yourVersion: 3, currentVersion: 5 })
  expect(requests).toHaveLength(1)
})

it('leaves any other conflict an ApiError', async () => {
  const { client } = await connect('mailbox', json(409, { error: 'DUPLICATE_OUTBOUND_MAIL' }))
  await expect(client.sendMail(mail.params)).rejects.toMatchObject({
    name: 'ApiError',
    code: 'DUPLICATE_OUTBOUND_MAIL',
  })
})

it.each([200, 201])(
  "holds a dry run's %i to the dry run's shape, and a real send's to the letter's",
  async (status) => {
    const price = { cost_cents: 150, cost_display: '$1.50', cost_breakdown: {}, human_review: {}, warnings: [] }
    const { client } = await connect('mailbox', json(status, price), { validate: 'strict' })
    expect(await client.sendMail({ body: { ...mail.body, dry_run: true } })).toEqual(price)
    await expect(client.sendMail(mail.params)).rejects.toThrow('/outbound_mail')
  },
)

it.each([
  [undefined, 'https://api.mailbox.bot'],
  ['https://mailbox.bot/api/', 'https://mailbox.bot'],
  ['https://gateway.example/mailbox', 'https://gateway.example/mailbox'],
  ['http://api', 'http://api'],
])('under the baseUrl %s, the discovery documents are at %s', async (baseUrl, root) => {
  const urls: string[] = []
  const fetch = async (url: string) => (urls.push(url), Response.json({}))
  await createClient({ baseUrl, fetch, validate: 'off' }).listMcpTools()
  expect(urls).toEqual([`${root}/api/mcp/tools`])
})

it.each([
  ['fails', () => Promise.reject(new TypeError('fetch failed'))],
  ['hangs', () => new Promise<Response>(() => {})],
])('names the other server when the default %s, and only then', async (_, fetch) => {
  const messageAt = async (baseUrl?: string) =>
    (await failure(createClient({ apiKey: 'key', baseUrl, fetch, maxRetries: 0, timeoutMs: 5 }).listMail())).message
  expect(await messageAt()).toContain('also serves this API at https://mailbox.bot/api')
  expect(await messageAt('http://127.0.0.1:9')).not.toContain('also serves')
})
