import { contract } from '../../../generated/mintbot/contract.js'
import { requests } from '../../../generated/mintbot/validators/requests.js'
import { Refusal } from '../core/refusal.js'
import type { Caller, Instance, SandboxService } from '../core/service.js'
import { checkoutPage } from './checkout.js'
import { createControls, type MintbotControls } from './controls.js'
import { dnsHandlers } from './dns.js'
import { envelope, injected, refuse } from './errors.js'
import { lifeCycleTasks } from './life-cycle.js'
import { orderHandlers } from './orders.js'
import { partnerHandlers } from './partner.js'
import { revenueHandlers } from './revenue.js'
import { createState, type Handlers, SEED } from './state.js'

const PARTNER: Caller = { id: 'partner', schemes: ['partnerKey'], scopes: 'all' }

export const service: SandboxService<Instance<MintbotControls, { apiKey: string }, string>> = {
  contract,
  requests,
  refuse,
  injected,
  envelope,
  create(runtime) {
    const state = createState(runtime)
    const handlers: Handlers = {
      ...orderHandlers(state),
      ...revenueHandlers(state),
      ...partnerHandlers(state),
      ...dnsHandlers(state),
    }
    return {
      get credentials() {
        return { apiKey: state.partner.apiKey }
      },
      webhookSecret: SEED.webhookSecret,
      identify({ partnerKey }) {
        if (partnerKey === undefined) return undefined
        if (partnerKey === state.partner.apiKey) return PARTNER
        throw new Refusal(401, 'This key does not exist, or was rotated.', { code: 'invalid_api_key' })
      },
      handlers,
      controls: createControls(state),
      tasks: lifeCycleTasks(state),
      pages: { checkout: checkoutPage(state) },
    }
  },
}
