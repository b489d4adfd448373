import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createClient, UsageError } from '../../src/services/mintbot/index.js'
import { connect, example, SEED } from './support.js'

const { respond } = example('mintbot', 'deleteDnsRecord')

it.each(['', undefined, null, '.', '..', NaN, {}, ['a'], '\ud800'])(
  'refuses the path value %j by name',
  async (value) => {
    const { client, requests } = await connect('mintbot', respond)
    const call = client.deleteDnsRecord({ record_id: value as string })
    await expect(call).rejects.toMatchObject({ name: 'UsageError', message: expect.stringContaining('record_id') })
    expect(requests).toEqual([])
  },
)

const awkward = fc.oneof(
  fc.string({ unit: 'grapheme', minLength: 1 }),
  fc.string({ unit: fc.constantFrom(...'./\\?#&=+ %\n\t', '%2e', '%2F', '$&', '{record_id}'), minLength: 1 }),
)

it('delivers any other path value as one segment, unchanged', async () => {
  const { client, requests } = await connect('mintbot', respond)
  const property = fc.asyncProperty(awkward, async (record_id) => {
    fc.pre(record_id !== '.' && record_id !== '..')
    await client.deleteDnsRecord({ record_id })
    const [, segment] = /^\/dns\/records\/([^/?#]+)$/.exec(requests.at(-1)!.url)!
    expect(decodeURIComponent(segment!)).toBe(record_id)
  })
  await fc.assert(property, { seed: SEED, numRuns: 200, examples: [['%2e%2e'], ['../orders'], ['...']] })
})

it('delivers any query value unchanged', async () => {
  const { client, requests, origin } = await connect('mintbot', example('mintbot', 'listDnsRecords').respond)
  const property = fc.asyncProperty(awkward, async (name) => {
    await client.listDnsRecords({ name })
    expect([...new URL(requests.at(-1)!.url, origin).searchParams]).toEqual([['name', name]])
  })
  await fc.assert(property, { seed: SEED })
})

it('refuses an unknown parameter, and a required one that is missing', async () => {
  const { client, requests } = await connect('mailbox', respond)
  await expect(client.listMail({ state: 'mailed' } as never)).rejects.toThrow(/no parameter state. It takes status/)
  await expect(client.removeTag({ package_id: 'p' } as never)).rejects.toThrow(/needs the parameter tag/)
  expect(requests).toEqual([])
})

it('keeps the path of baseUrl, less its last slash', async () => {
  const { origin, requests } = await connect('mintbot', respond)
  await createClient({ apiKey: 'key', baseUrl: `${origin}/proxy/v1/` }).deleteDnsRecord({ record_id: 'r' })
  expect(requests[0]!.url).toBe('/proxy/v1/dns/records/r')
})

it.each(['', 'localhost:4020', 'http://me:pw@127.0.0.1', 'http://127.0.0.1/?a=1'])('refuses baseUrl %j', (baseUrl) => {
  expect(() => createClient({ baseUrl })).toThrow(UsageError)
})
