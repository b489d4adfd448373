import type { Methods } from '../../../generated/mailbox/methods.js'
import type { paths } from '../../../generated/mailbox/types.js'
import { createServiceClient, type ServiceClient } from '../../client/create-client.js'
import type { MailboxCallOptions, MailboxOptions } from './options.js'
import { service } from './service.js'

export type { MailboxCallOptions, MailboxOptions }

export type MailboxClient = ServiceClient<Methods<MailboxCallOptions>, paths>

/** Makes a client of the mailbox.bot API. */
export function createClient(options: MailboxOptions = {}): MailboxClient {
  return createServiceClient(service, options)
}
