import * as validators from '../../../../generated/mailbox/validators/index.js'
import { service } from '../../../services/mailbox/service.js'
import type { Suite } from '../../suite/scenario/define.js'
import { accountScenarios } from './account.js'
import { agentScenarios } from './agents.js'
import { automationScenarios } from './automation.js'
import { inboundScenarios } from './inbound.js'
import { keyScenarios } from './keys.js'
import { mailScenarios } from './mail.js'
import { packageScenarios } from './packages.js'
import { testModeScenarios } from './test-mode.js'

export const suite: Suite = {
  service,
  validators,
  // Later checks use the newest key, package and letter. In this order, the scenarios leave those in a usable state.
  scenarios: [
    ...keyScenarios,
    ...agentScenarios,
    ...accountScenarios,
    ...automationScenarios,
    ...packageScenarios,
    ...inboundScenarios,
    ...testModeScenarios,
    ...mailScenarios,
  ],
}
