import type { DnsRecord } from '../../../../generated/mintbot/stock/schemas.js'
import type { ScenarioCheckName } from '../../judge/finding.js'
import { scenario } from './define.js'

export const accountScenarios = [
  // Only the vendor's examples show that these add up.
  scenario('revenue adds up', ['getRevenue', 'getPartner'], async (t) => {
    const revenue = await t.client.getRevenue()
    await t.guessing(() => {
      for (const [pointer, shares] of [
        ['', revenue] as const,
        ...revenue.events.map((each, at) => [`/events/${at}`, each] as const),
      ]) {
        const gross_cents = shares.partner_cut_cents + shares.mintbot_cut_cents
        t.expect('totals_add_up', shares, { gross_cents }, pointer, 'the sum of both cuts')
      }
    })
    // A sale can come in between the two reads.
    await t.guessing(() =>
      t.eventually(async () => {
        const { unpaid_cents: balance_unpaid_cents } = await t.client.getRevenue()
        const rule = 'the unpaid_cents that getRevenue gives'
        t.expect('totals_add_up', await t.client.getPartner(), { balance_unpaid_cents }, '', rule)
      }),
    )
  }),

  scenario(
    'a DNS record is set, moved and deleted',
    ['listDnsRecords', 'upsertDnsRecord', 'deleteDnsRecord'],
    async (t) => {
      const name = t.uniqueName()
      async function expectAddresses(check: ScenarioCheckName, expected: string[]): Promise<DnsRecord[]> {
        const ours = (await t.client.listDnsRecords({ name })).items.filter((each) => each.name.startsWith(`${name}.`))
        t.expect(
          check,
          ours.map(({ destination }) => destination),
          expected,
          '/items',
        )
        return ours
      }
      t.permit('upsertDnsRecord')

      await t.client.upsertDnsRecord({ body: { subdomain: name, ip: '192.0.2.1' } })
      await t.client.upsertDnsRecord({ body: { subdomain: name, ip: '192.0.2.2' } })
      const records = await t.eventually(() => expectAddresses('ensure_resource_availability', ['192.0.2.2']))

      for (const { id } of records) await t.client.deleteDnsRecord({ record_id: id })
      await t.eventually(() => expectAddresses('use_after_free', []))
    },
  ),
]
