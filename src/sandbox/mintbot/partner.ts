import { figures } from '../../../generated/mintbot/contract.js'
import type {
  CatalogPackage,
  DurationMonths,
  SectionStatus,
  Settings,
} from '../../../generated/mintbot/stock/schemas.js'
import { timestamp } from './serializers.js'
import { type Handlers, SEED, type State } from './state.js'

const KEY_PREFIX_LENGTH = 12
const TERMS: DurationMonths[] = [1, 3, 12]

export const partnerHandlers = (state: State) =>
  ({
    getPartner: () => ({
      ...profileOf(state),
      webhook_url: SEED.webhookUrl,
      api_key_prefix: state.partner.apiKey.slice(0, KEY_PREFIX_LENGTH),
    }),

    getSettings: () => settingsOf(state),

    getCatalog: () => ({
      currency: SEED.currency,
      packages: [...state.prices].map(({ id: tier, priceCents }): CatalogPackage => ({
        tier,
        display_name: tier.charAt(0).toUpperCase() + tier.slice(1),
        description: `An agent on the ${tier} tier.`,
        featured: tier === 'starter',
        default_credit_usd: priceCents === 0 ? 0 : 10,
        durations: TERMS.map((months) => ({
          months,
          label: months === 1 ? '1 month' : `${months} months`,
          price_cents: priceCents * months,
        })),
        subscription:
          tier === 'trial' ? { available: false, price_cents: null } : { available: true, price_cents: priceCents },
      })),
    }),
  }) satisfies Partial<Handlers>

function profileOf({ totals }: State): Pick<Settings, 'id' | 'email' | 'pricing_currency' | 'balance_unpaid_cents'> {
  return { id: 1, email: SEED.email, pricing_currency: SEED.currency, balance_unpaid_cents: totals.unpaidCents }
}

function settingsOf(state: State): Settings {
  const { partner, prices } = state
  const isHosted = partner.domainMode === 'hosted'
  const hasDns = !isHosted && partner.dns !== 'not_configured'
  const lacksApex = !isHosted && !hasDns
  const blocker = hasDns ? partner.dnsBlocker : null
  const domainIssue = lacksApex ? 'Enter an apex domain.' : blocker && 'The domain could not be verified.'
  const since = partner.status === 'onboarding' ? null : timestamp(partner.createdAt)
  const section = (mode: string, issue: string | null = null): SectionStatus => ({
    status: issue ? 'incomplete' : 'ready',
    mode,
    issue,
    dns_blocker: null,
  })
  const tiers = [...prices].map(
    ({ id: tier, ...price }) =>
      [
        tier,
        {
          price_cents: price.priceCents,
          partner_cut_cents: price.partnerCutCents,
          updated_at: timestamp(price.updatedAt),
        },
      ] as const,
  )

  return {
    ...profileOf(state),
    status: partner.status,
    created_at: timestamp(partner.createdAt),
    onboarded_at: since,
    activated_at: since,
    last_login_at: timestamp(partner.createdAt),
    preferred_language: 'en',
    allowed_credit_options: [5, 10, 20, 50],
    domain: {
      mode: partner.domainMode,
      client_apex_domain: hasDns ? SEED.apex : null,
      dns_provider: isHosted ? null : partner.dns === 'unsupported' ? 'cloudflare' : 'zone.ee',
      zone_ee_username: hasDns ? SEED.email : null,
      zone_ee_api_key_set: hasDns,
      subdomain_prefix: 'agent',
      subdomain_numbering: 'natural',
      subdomain_pad_width: 3,
      subdomain_label_preview: 'agent1',
    },
    bot: { mode: 'web', provider: null, telegram_bot_username: null, telegram_bot_token_set: false },
    template: { mode: 'default', repo_url: null },
    api: {
      key_prefix: partner.apiKey.slice(0, KEY_PREFIX_LENGTH),
      key_created_at: timestamp(partner.keyCreatedAt),
      webhook_url: SEED.webhookUrl,
      webhook_secret_set: true,
      webhook_secret_prefix: SEED.webhookSecret.slice(0, figures.webhookSecretPrefixLength),
    },
    pricing: { mode: 'default', currency: SEED.currency, tiers: Object.fromEntries(tiers) },
    readiness: {
      ready: !domainIssue,
      missing_fields: lacksApex ? ['client_apex_domain'] : [],
      dns_blocker: blocker,
      status: partner.status,
    },
    section_status: {
      domain: { ...section(partner.domainMode, domainIssue), dns_blocker: blocker },
      bot: section('web'),
      template: section('default'),
      api: section('live'),
      all_ready: !domainIssue,
    },
  }
}
