import { contract } from '../../../generated/mailbox/contract.js'
import type { TestMailReply } from '../../../generated/mailbox/stock/schemas.js'
import { visible } from './access.js'
import type { Letter } from './entities.js'
import { draftLetter } from './mail-draft.js'
import { advanceTestLetter, submitLetter } from './mail-life-cycle.js'
import { replyTo, toMailSummary } from './mail-serializers.js'
import type { Handlers, State } from './state.js'

const MADE_UP = {
  ...contract.operations.sendMail.body.defaults,
  recipient_line1: '1 Example Street',
  recipient_city: 'Boise',
  recipient_state: 'ID',
  recipient_zip: '83702',
}

export const testMailHandlers = (state: State) =>
  ({
    createTestMail({ caller, body = {} }) {
      // Named one by one, because the body may hold other fields, which nothing has checked.
      const { recipient_company, recipient_name = recipient_company ? undefined : 'Test Recipient', metadata } = body
      const request = {
        ...MADE_UP,
        recipient_name,
        recipient_company,
        recipient_line1: body.recipient_line1 ?? MADE_UP.recipient_line1,
        recipient_city: body.recipient_city ?? MADE_UP.recipient_city,
        recipient_state: body.recipient_state ?? MADE_UP.recipient_state,
        recipient_zip: body.recipient_zip ?? MADE_UP.recipient_zip,
        mail_class: body.mail_class ?? MADE_UP.mail_class,
        color: body.color ?? MADE_UP.color,
        metadata,
      }
      const document = { bytes: new Uint8Array(), isPdf: false, pageCount: body.page_count ?? 1 }
      const letter = draftLetter(state, { ...caller, isTest: true }, request, document)
      submitLetter(state, letter)
      return replyTo(caller, toReply(letter))
    },

    advanceTestMail({ caller, params }) {
      const letter = visible({ ...caller.reach, isTest: true }, state.letters.get(params.id), 'test letter')
      advanceTestLetter(state, letter)
      return replyTo(caller, toReply(letter), 200)
    },
  }) satisfies Partial<Handlers>

function toReply(letter: Readonly<Letter>): TestMailReply {
  return { outbound_mail: toMailSummary(letter), message: `The test letter is ${letter.status}.` }
}
