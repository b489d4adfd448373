import type { CallOptions } from '../../client/options.js'
import type { Service } from '../../client/service.js'
import { UsageError } from '../../errors.js'
import { valueAt } from '../../util/json.js'
import type { OptionNames } from '../../util/options.js'
import type { Generated } from '../generated.js'
import { InstructionsVersionError } from './errors.js'
import type { MailboxCallOptions } from './options.js'

export function defineService({ contract, responses }: Generated): Service {
  return {
    contract,
    responses,
    credentials: { apiKey: { variable: 'MAILBOX_API_KEY' } },
    options: { instructionsVersion: true } satisfies OptionNames<Omit<MailboxCallOptions, keyof CallOptions>>,
    authMethods: { apiKey: { schemes: ['memberKey', 'agentKey', 'facilityKey'], needs: ['apiKey'] } },
    headerParameters: { 'X-Mailbox-MD-Version': readVersion },
    readError(body) {
      // `error` holds either a sentence or, in capitals, a code.
      const error = valueAt(body, '/error')
      const isCode = typeof error === 'string' && /^[A-Z][A-Z\d_]+$/.test(error)
      return {
        code: valueAt(body, '/reason') ?? valueAt(body, '/code') ?? (isCode ? error : undefined),
        message: valueAt(body, '/message') ?? error,
      }
    },
    specialError: (details) =>
      details.code === 'MAILBOX_MD_VERSION_MISMATCH' ? new InstructionsVersionError(details) : undefined,
  }
}

function readVersion(options: object, clientOptions: object): string | undefined {
  const version = valueAt(options, '/instructionsVersion') ?? valueAt(clientOptions, '/instructionsVersion')
  if (version === undefined) return undefined
  if (typeof version === 'number' && Number.isSafeInteger(version) && version >= 0) return String(version)
  throw new UsageError('instructionsVersion must be the whole number that getInstructions gives as version.')
}
