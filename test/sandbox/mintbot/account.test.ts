import { expect, test } from 'vitest'
import { setUp } from './support.js'

test('revenue adds up, and a payout empties the balance', async () => {
  const { client, control, order } = await setUp()
  await control.payOrder((await order({ tier: 's2', duration_months: 3 })).id)
  expect(await control.payOut()).toEqual({ payoutId: 1, amountCents: 1200 })
  await control.payOrder((await order()).id)

  expect(await client.getRevenue()).toMatchObject({
    gross_cents: 8400,
    partner_cut_cents: 1400,
    mintbot_cut_cents: 7000,
    unpaid_cents: 200,
    events: [
      { order_id: 2, payout_id: null },
      { order_id: 1, payout_id: 1 },
    ],
  })
  expect((await client.getRevenue({ include_paid: false })).events.map((each) => each.order_id)).toEqual([2])
  expect((await client.getPartner()).balance_unpaid_cents).toBe(200)
})

test('a new price shows in the settings, the catalog and the next order', async () => {
  const { client, control, order } = await setUp()
  await control.setPrice('s1', { priceCents: 999, partnerCutCents: 111 })
  expect((await client.getSettings()).pricing.tiers.s1).toMatchObject({ price_cents: 999, partner_cut_cents: 111 })
  const offer = (await client.getCatalog()).packages.find(({ tier }) => tier === 's1')
  expect(offer?.durations.map((each) => each.price_cents)).toEqual([999, 2997, 11_988])
  expect((await order()).amount_cents).toBe(999)
})

test('the settings hold no secret', async () => {
  const { client, sandbox } = await setUp()
  const settings = JSON.stringify(await client.getSettings())
  expect(settings).not.toContain(sandbox.credentials.apiKey)
  expect(settings).not.toContain(sandbox.webhookSecret)
})

test('a DNS name keeps one record, which is found by label or in full and can be deleted twice', async () => {
  const { client } = await setUp()
  await client.upsertDnsRecord({ body: { subdomain: '@', ip: '192.0.2.1' } })
  await client.upsertDnsRecord({ body: { subdomain: 'api.eu', ip: '192.0.2.2' } })
  const { records } = await client.upsertDnsRecord({ body: { subdomain: 'api.eu', ip: '192.0.2.3' } })

  expect(records).toMatchObject([{ name: 'api.eu.example.com', destination: '192.0.2.3' }])
  expect((await client.listDnsRecords({ name: 'api.eu' })).items).toEqual(records)
  expect((await client.listDnsRecords({ name: 'API.eu.example.com' })).items).toEqual(records)
  for (let count = 0; count < 2; count++) await client.deleteDnsRecord({ record_id: records[0].id })
  expect((await client.listDnsRecords()).items).toMatchObject([{ name: 'example.com' }])
})

test.each([
  ['not_configured', 422, 'dns_not_configured'],
  ['unsupported', 422, 'dns_provider_unsupported'],
  ['failing', 502, 'dns_provider_error'],
] as const)('a DNS provider that is %s gives %i %s', async (state, status, code) => {
  const { client, control } = await setUp()
  await control.setDnsProvider(state)
  await expect(client.upsertDnsRecord({ body: { subdomain: 'www', ip: '192.0.2.1' } })).rejects.toMatchObject({
    status,
    code,
  })
  expect((await client.getSettings()).readiness.ready).toBe(state !== 'not_configured')
})

test('a DNS blocker holds up going live until it is cleared', async () => {
  const { client, control } = await setUp()
  const before = await client.getSettings()
  await control.setDnsBlocker('glue_record_missing')
  expect(await client.getSettings()).toMatchObject({
    readiness: { ready: false, missing_fields: [], dns_blocker: 'glue_record_missing' },
    section_status: { domain: { issue: expect.any(String), dns_blocker: 'glue_record_missing' }, all_ready: false },
  })
  await control.setDnsBlocker(null)
  expect(await client.getSettings()).toEqual(before)
})

test('a hosted partner is ready without a zone, and finds its records again with its own domain', async () => {
  const { client, control } = await setUp()
  const { records } = await client.upsertDnsRecord({ body: { subdomain: 'www', ip: '192.0.2.1' } })
  await control.setDnsBlocker('nameservers_not_pointing')
  await control.setDomainMode('hosted')
  expect(await client.getSettings()).toMatchObject({
    domain: { mode: 'hosted', dns_provider: null, zone_ee_username: null, zone_ee_api_key_set: false },
    readiness: { ready: true, missing_fields: [], dns_blocker: null },
    section_status: { domain: { status: 'ready', mode: 'hosted' }, all_ready: true },
  })
  await expect(client.listDnsRecords()).rejects.toMatchObject({ status: 422, code: 'dns_not_configured' })
  await control.setDomainMode('byo')
  expect((await client.listDnsRecords()).items).toEqual(records)
})
