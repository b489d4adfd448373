// Compiled, never run.

import * as mailbox from 'api-quartet/mailbox'
import { expectTypeOf } from 'vitest'

const client = mailbox.createClient()
declare const letter: mailbox.MailRequest
declare const isRehearsal: boolean

expectTypeOf(await client.sendMail({ body: letter })).toEqualTypeOf<mailbox.MailCreation>()
expectTypeOf(await client.sendMail({ body: { ...letter, dry_run: false } })).toEqualTypeOf<mailbox.MailCreation>()
expectTypeOf(await client.sendMail({ body: { ...letter, dry_run: true } })).toEqualTypeOf<mailbox.MailDryRun>()
const either = await client.sendMail({ body: { ...letter, dry_run: isRehearsal } })
expectTypeOf(either).toEqualTypeOf<mailbox.MailCreation | mailbox.MailDryRun>()
if ('outbound_mail' in either) expectTypeOf(either.outbound_mail).toEqualTypeOf<mailbox.OutboundMail>()

const unnamed = {
  document: new Blob([]),
  recipient_line1: '',
  recipient_city: '',
  recipient_state: '',
  recipient_zip: '',
}
await client.sendMail({ body: { ...unnamed, recipient_company: 'Example LLC' } })
// @ts-expect-error A letter needs a name or a company.
await client.sendMail({ body: unnamed })

// @ts-expect-error A discard has to be confirmed.
await client.requestInboundAction({ id: '', body: { type: 'discard', expected_version: 1 } })

// What an item shows can be sent back as it is.
declare const destination: mailbox.InboundAddress
declare const expected_quote: mailbox.InboundClassQuote
await client.requestInboundAction({
  id: '',
  body: { type: 'forward', expected_version: 1, expected_quote, destination },
})
