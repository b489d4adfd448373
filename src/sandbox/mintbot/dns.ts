import { Refusal } from '../core/refusal.js'
import { type Handlers, requireOnboarded, SEED, type State } from './state.js'

const ZONE = { apex: SEED.apex, provider: 'zone_ee' }
const FIRST_RECORD_ID = 7_000_001

export const dnsHandlers = (state: State) =>
  ({
    upsertDnsRecord({ body: { subdomain, ip } }) {
      requireOnboarded(state)
      requireProvider(state)
      const { dnsRecords, counters } = state
      const name = qualify(subdomain)
      const [existing] = dnsRecords.where({ name }).oldest()
      const record = existing
        ? dnsRecords.update(existing, { destination: ip })
        : dnsRecords.insert({ id: String(FIRST_RECORD_ID + counters.dnsRecords++), name, destination: ip })
      return { ...ZONE, fqdn: name, records: [record] }
    },

    listDnsRecords({ params }) {
      requireProvider(state)
      const given = params.name?.toLowerCase().replace(/\.$/, '')
      const isFull = given === SEED.apex || given?.endsWith(`.${SEED.apex}`)
      const name = given === undefined || isFull ? given : qualify(given)
      return { ...ZONE, items: state.dnsRecords.where({ name }).oldest() }
    },

    deleteDnsRecord({ params: { record_id: id } }) {
      requireOnboarded(state)
      requireProvider(state)
      const record = state.dnsRecords.get(id)
      if (record) state.dnsRecords.delete(record)
      return { deleted: true, id }
    },
  }) satisfies Partial<Handlers>

function qualify(subdomain: string): string {
  return subdomain === '' || subdomain === '@' ? SEED.apex : `${subdomain}.${SEED.apex}`
}

function requireProvider({ partner: { dns, domainMode } }: State): void {
  if (dns === 'not_configured' || domainMode === 'hosted')
    throw new Refusal(422, 'No apex domain is set.', { code: 'dns_not_configured' })
  if (dns === 'unsupported')
    throw new Refusal(422, 'This DNS provider is not supported.', { code: 'dns_provider_unsupported' })
  if (dns === 'failing') throw new Refusal(502, 'The DNS provider answered 503.', { code: 'dns_provider_error' })
}
