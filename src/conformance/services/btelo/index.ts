import { figures } from '../../../../generated/btelo/contract.js'
import * as validators from '../../../../generated/btelo/validators/index.js'
import { service, signAt } from '../../../services/btelo/service.js'
import type { Suite } from '../../suite/scenario/define.js'
import { accountScenarios } from './account.js'
import { aiScenarios } from './ai.js'
import { announcementScenarios } from './announcements.js'
import { billingScenarios } from './billing.js'
import { emailScenarios } from './email.js'
import { feedbackScenarios } from './feedback.js'
import { integrationScenarios } from './integrations.js'
import { loginScenarios } from './login.js'
import { metaScenarios } from './meta.js'
import { walletScenarios } from './wallet.js'

const shellSignature = {
  setup: [
    'ts=$(date +%s)',
    `sign=$(printf %s "$BTELO_INTEGRATION_ID:$ts" | openssl dgst -sha256 -hmac "$BTELO_SECRET" | sed 's/.* //' | cut -c1-${figures.signatureLength})`,
  ],
  headers: { 'btelo-key-id': 'BTELO_INTEGRATION_ID', 'btelo-ts': 'ts', 'btelo-sign': 'sign' },
}

const scenarios = [
  ...loginScenarios,
  ...accountScenarios,
  ...integrationScenarios,
  ...emailScenarios,
  ...walletScenarios,
  ...billingScenarios,
  ...metaScenarios,
  ...announcementScenarios,
  ...feedbackScenarios,
  ...aiScenarios,
]

const signing = { method: 'hmac', windowSeconds: figures.signatureWindowSeconds, signAt }

export const suite: Suite = { service, validators, shellSignature, signing, scenarios }
