import type { CallOptions, ClientOptions } from '../../client/options.js'

export interface MailboxOptions extends ClientOptions {
  /** A member, agent or facility key. By default, `MAILBOX_API_KEY`. */
  apiKey?: string | undefined
  /** The version of MAILBOX.md that you have read, sent wherever the vendor enforces it. */
  instructionsVersion?: number | undefined
}

export interface MailboxCallOptions extends CallOptions {
  /** Takes the place of the client's `instructionsVersion` for this call. */
  instructionsVersion?: number | undefined
}
