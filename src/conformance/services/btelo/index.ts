import { figures } from '../../../../generated/btelo/contract.js'
import * as validators from '../../../../generated/btelo/validators/index.js'
import { service } from '../../../services/btelo/service.js'
import type { Suite } from '../../subject.js'

const shellSignature = {
  setup: [
    'ts=$(date +%s)',
    `sign=$(printf %s "$BTELO_INTEGRATION_ID:$ts" | openssl dgst -sha256 -hmac "$BTELO_SECRET" | sed 's/.* //' | cut -c1-${figures.signatureLength})`,
  ],
  headers: { 'btelo-key-id': 'BTELO_INTEGRATION_ID', 'btelo-ts': 'ts', 'btelo-sign': 'sign' },
}

export const suite: Suite = { service, validators, shellSignature, scenarios: [] }
