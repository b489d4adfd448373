import { contract } from '../../../generated/mailbox/contract.js'
import { requests } from '../../../generated/mailbox/validators/requests.js'
import type { Instance, SandboxService } from '../core/service.js'
import { identify } from './access.js'
import { accountHandlers } from './account.js'
import { actionHandlers } from './actions.js'
import { agentHandlers } from './agents.js'
import { apiKeyHandlers } from './api-keys.js'
import { createControls, type MailboxControls } from './controls.js'
import { credentialHandlers } from './credentials.js'
import { discoveryHandlers } from './discovery.js'
import { envelope, injected, refuse } from './errors.js'
import { deliveryHooks } from './events.js'
import { expectedShipmentHandlers } from './expected-shipments.js'
import { forwardingHandlers } from './forwarding.js'
import { itemHandlers } from './inbound/items.js'
import { itemActionHandlers } from './inbound/requests.js'
import { instructionHandlers } from './instructions.js'
import { mailHandlers } from './mail.js'
import { mailboxHandlers } from './mailboxes.js'
import { memoryHandlers } from './memory.js'
import { messageHandlers, messageTasks } from './messages.js'
import { packageHandlers } from './packages.js'
import { IMAGE, photoFiles, photoHandlers } from './photos.js'
import { ruleHandlers } from './rules.js'
import { scanHandlers } from './scans.js'
import { SEED, seed } from './seed.js'
import { signedFiles } from './signed-links.js'
import { createState, type Handlers } from './state.js'
import { testMailHandlers } from './test-mail.js'
import { usageHandlers } from './usage.js'
import { webhookDeliveryHandlers } from './webhook-delivery.js'

export const service: SandboxService<Instance<MailboxControls, { apiKey: string }, string>> = {
  contract,
  requests,
  refuse,
  injected,
  envelope,
  create(runtime) {
    const state = createState(runtime)
    seed(state)
    const handlers: Handlers = {
      ...accountHandlers(state),
      ...apiKeyHandlers(state),
      ...agentHandlers(state),
      ...credentialHandlers(state),
      ...instructionHandlers(state),
      ...mailboxHandlers(state),
      ...packageHandlers(state),
      ...photoHandlers(state),
      ...actionHandlers(state),
      ...forwardingHandlers(state),
      ...scanHandlers(state),
      ...memoryHandlers(state),
      ...expectedShipmentHandlers(state),
      ...ruleHandlers(state),
      ...mailHandlers(state),
      ...testMailHandlers(state),
      ...itemHandlers(state),
      ...itemActionHandlers(state),
      ...messageHandlers(state),
      ...webhookDeliveryHandlers(state),
      ...usageHandlers(state),
      ...discoveryHandlers(state),
    }
    return {
      credentials: { apiKey: SEED.memberKey },
      webhookSecret: SEED.webhookSecret,
      // All three schemes read the same header, so each was presented the same token.
      identify: (presented, header) => identify(state, Object.values(presented)[0], header('authorization')),
      handlers,
      controls: createControls(state),
      tasks: messageTasks(state),
      deliveryHooks: deliveryHooks(state),
      pages: {
        letters: signedFiles(state, 'letters', (id) => state.letters.get(id)?.pdf),
        scans: signedFiles(state, 'scans', (id) => state.itemPages.get(id) && IMAGE.bytes),
        photos: photoFiles(state),
      },
    }
  },
}
