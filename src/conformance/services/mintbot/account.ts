import { scenario } from './define.js'

export const accountScenarios = [
  scenario('revenue adds up', ['getRevenue', 'getPartner'], async (t) => {
    const revenue = await t.client.getRevenue()
    for (const [pointer, shares] of [
      ['', revenue] as const,
      ...revenue.events.map((each, at) => [`/events/${at}`, each] as const),
    ]) {
      t.expect('totals_add_up', shares, { gross_cents: shares.partner_cut_cents + shares.mintbot_cut_cents }, pointer)
    }
    t.expect('totals_add_up', await t.client.getPartner(), { balance_unpaid_cents: revenue.unpaid_cents })
  }),

  scenario(
    'a DNS record is set, moved and deleted',
    ['listDnsRecords', 'upsertDnsRecord', 'deleteDnsRecord'],
    async (t) => {
      const name = t.uniqueName()
      // Filtered here as well: a host that ignored the name must not make the clean-up delete other records.
      const ours = async () =>
        (await t.client.listDnsRecords({ name })).items.filter((record) => record.name.startsWith(`${name}.`))
      t.guard(['upsertDnsRecord', 'deleteDnsRecord'], `the DNS record ${name}`, async () => {
        for (const { id } of await ours()) await t.client.deleteDnsRecord({ record_id: id })
      })

      await t.client.upsertDnsRecord({ body: { subdomain: name, ip: '192.0.2.1' } })
      await t.client.upsertDnsRecord({ body: { subdomain: name, ip: '192.0.2.2' } })
      const records = await ours()
      t.expect(
        'ensure_resource_availability',
        records.map(({ destination }) => destination),
        ['192.0.2.2'],
        '/items',
      )

      for (const { id } of records) await t.client.deleteDnsRecord({ record_id: id })
      t.expect('use_after_free', await ours(), [], '/items')
    },
  ),
]
