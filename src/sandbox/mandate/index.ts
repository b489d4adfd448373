import { contract } from '../../../generated/mandate/contract.js'
import { requests } from '../../../generated/mandate/validators/requests.js'
import type { Instance, SandboxService } from '../core/service.js'
import { agentHandlers } from './agents.js'
import { authorizationHandlers } from './authorizations.js'
import { createControls, type MandateControls } from './controls.js'
import { identify } from './credentials.js'
import { envelope, injected, refuse } from './errors.js'
import { deliveryHooks } from './events.js'
import { mandateHandlers, mandateTasks } from './mandates.js'
import { principalHandlers } from './principals.js'
import { CREDENTIALS, seed, WEBHOOK_SECRET } from './seed.js'
import { createState, type Handlers } from './state.js'
import { thresholdHandlers } from './thresholds.js'
import { webhookHandlers } from './webhooks.js'

export const service: SandboxService<Instance<MandateControls, typeof CREDENTIALS, string>> = {
  contract,
  requests,
  refuse,
  injected,
  envelope,
  create(runtime) {
    const state = createState(runtime)
    seed(state)
    const handlers: Handlers = {
      ...principalHandlers(state),
      ...agentHandlers(state),
      ...mandateHandlers(state),
      ...authorizationHandlers(state),
      ...webhookHandlers(state),
      ...thresholdHandlers(state),
    }
    return {
      credentials: { ...CREDENTIALS },
      webhookSecret: WEBHOOK_SECRET,
      identify: (presented, _header, operation) => identify(state, presented, operation),
      handlers,
      controls: createControls(state),
      tasks: mandateTasks(state),
      deliveryHooks: deliveryHooks(state),
    }
  },
}
