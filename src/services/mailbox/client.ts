import type { Methods } from '../../../generated/mailbox/methods.js'
import type { paths } from '../../../generated/mailbox/types.js'
import { createServiceClient, type ServiceClient } from '../../client/create-client.js'
import type { ClientOptions } from '../../client/options.js'
import { type MailboxCallOptions, service } from './service.js'

export interface MailboxOptions extends ClientOptions {
  /** A member, agent or facility key. By default, `MAILBOX_API_KEY`. */
  apiKey?: string | undefined
  /** The version of MAILBOX.md that you have read, sent wherever the vendor enforces it. */
  instructionsVersion?: number | undefined
}

export type { MailboxCallOptions }

export type MailboxClient = ServiceClient<Methods<MailboxCallOptions>, paths>

/** Makes a client of the mailbox.bot API. */
export function createClient(options: MailboxOptions = {}): MailboxClient {
  return createServiceClient(service, options)
}
