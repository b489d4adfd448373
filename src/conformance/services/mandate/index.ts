import * as validators from '../../../../generated/mandate/validators/index.js'
import { service } from '../../../services/mandate/service.js'
import type { Suite } from '../../suite/scenario/define.js'
import { agentScenarios } from './agents.js'
import { authorizationScenarios } from './authorizations.js'
import { onboardingScenarios } from './onboarding.js'
import { thresholdScenarios } from './thresholds.js'
import { webhookScenarios } from './webhooks.js'

export const suite: Suite = {
  service,
  validators,
  scenarios: [
    ...onboardingScenarios,
    ...agentScenarios,
    ...authorizationScenarios,
    ...webhookScenarios,
    ...thresholdScenarios,
  ],
}
