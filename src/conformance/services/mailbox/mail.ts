import { figures } from '../../../../generated/mailbox/contract.js'
import { samplePdf } from '../../../spec/sample-files.js'
import { sandboxScenario } from './define.js'
import { NEW_AGENT, newAgent, newLetter, seededAgent } from './steps.js'

// A letter that a faulty host accepts is printed and posted, so none of these may run on a real account.

export const mailScenarios = [
  sandboxScenario(
    'a letter is approved, printed, posted and delivered',
    ['sendMail', 'getMail', 'cancelMail'],
    async (t) => {
      const agent = await seededAgent(t)
      const { id } = (await agent.sendMail({ body: { ...newLetter(t), requires_approval: true } })).outbound_mail
      await t.control.approveMail(id)
      await t.control.advanceMail(id)
      await t.refused('state_transition', agent.cancelMail({ id }), 409)
      await t.control.advanceMail(id, 'delivered')

      t.expect('state_transition', await agent.getMail({ id }), { outbound_mail: { id, status: 'delivered' } })
      for (const status of ['pending_approval', 'submitted', 'printing', 'ready', 'mailed', 'delivered'] as const)
        t.expect('state_transition', await t.expectWebhook(`mail.${status}`), { outbound_mail_id: id, status })
    },
  ),

  sandboxScenario('a letter is cancelled, or fails', ['sendMail', 'getMail', 'cancelMail'], async (t) => {
    const agent = await seededAgent(t)
    const { id } = (await agent.sendMail({ body: newLetter(t) })).outbound_mail
    await agent.cancelMail({ id })
    t.expect('use_after_free', await agent.getMail({ id }), { outbound_mail: { status: 'cancelled' } })
    t.expect('state_transition', await t.expectWebhook('mail.cancelled'), { outbound_mail_id: id })
    t.expect('idempotent_replay', await agent.cancelMail({ id }), {
      already_cancelled: true,
      refunded_credits_cents: 0,
    })

    const { outbound_mail: failing } = await agent.sendMail({ body: newLetter(t) })
    await t.control.failMail(failing.id, 'Out of envelopes.')
    const expected = { outbound_mail_id: failing.id, error_message: 'Out of envelopes.' }
    t.expect('state_transition', await t.expectWebhook('mail.failed'), expected)
  }),

  sandboxScenario('a dry run gives a price and makes no letter', ['sendMail', 'listMail'], async (t) => {
    const agent = await seededAgent(t)
    const body = { ...newLetter(t), mail_class: 'priority', delivery_signature: 'adult', dry_run: true } as const
    const cost_cents = figures.mailClassPriceCents.priority + figures.signatureCents.priority.adult
    t.expect('totals_add_up', await agent.sendMail({ body }), { cost_cents })
    t.expect('state_transition', await agent.listMail({ q: body.recipient_name }), { outbound_mail: [] })
  }),

  sandboxScenario(
    "a key's policies hold its letters, and cap them for a day",
    [...NEW_AGENT, 'sendMail', 'cancelMail'],
    async (t) => {
      const { client } = await newAgent(t, ['mail.send'], { force_approval: true, max_daily_pieces: 1 })
      const { id, status } = (await client.sendMail({ body: newLetter(t) })).outbound_mail
      t.expect('limit_enforced', status, 'pending_approval', '/outbound_mail/status')
      await t.refused('limit_enforced', client.sendMail({ body: newLetter(t) }), 400)
      t.expect('totals_add_up', await client.cancelMail({ id }), { refunded_credits_cents: 0 })
    },
  ),

  sandboxScenario(
    'a letter is refused above its cap, without credit, or when it is no PDF',
    ['sendMail'],
    async (t) => {
      const agent = await seededAgent(t)
      const body = newLetter(t)
      const tooLittle = figures.mailClassPriceCents.first_class - 1
      await t.refused(
        'limit_enforced',
        agent.sendMail({ body }, { headers: { 'X-Max-Cost-Cents': String(tooLittle) } }),
        422,
      )
      const document = new File(['plain text'], 'letter.pdf', { type: 'application/pdf' })
      await t.refused('negative_data_rejection', agent.sendMail({ body: { ...body, document } }), 400)

      t.onCleanUp('the credit', () => t.control.setCredit(null))
      await t.control.setCredit(tooLittle)
      await t.refused('limit_enforced', agent.sendMail({ body }), 402, 'INSUFFICIENT_CREDITS')
    },
  ),

  sandboxScenario(
    'a letter is priced and sent once for each key, and letters page',
    ['sendMail', 'listMail'],
    async (t) => {
      const agent = await seededAgent(t)
      const idempotencyKey = crypto.randomUUID()
      const body = { ...newLetter(t), document: samplePdf(3), color: true, duplex: true }
      const { outbound_mail: letter } = await agent.sendMail({ body }, { idempotencyKey })
      const { mailClassPriceCents, colorPerPageCents, duplexFlatCents } = figures
      const cost_cents = mailClassPriceCents.first_class + 3 * colorPerPageCents + duplexFlatCents
      const expected = { id: letter.id, page_count: 3, cost_cents }
      t.expect('totals_add_up', letter, expected, '/outbound_mail')

      // The changed body goes first. A host that ignores the key accepts it, but would refuse an exact repeat anyway.
      await t.refused('idempotent_replay', agent.sendMail({ body: { ...body, color: false } }, { idempotencyKey }), 409)
      t.expect('idempotent_replay', await agent.sendMail({ body }, { idempotencyKey }), { outbound_mail: expected })
      await t.refused('idempotent_replay', agent.sendMail({ body }), 409, 'DUPLICATE_OUTBOUND_MAIL')

      for (let count = 0; count < 2; count++) await agent.sendMail({ body: newLetter(t) })
      t.expectListed('ensure_resource_availability', (await agent.listMail()).outbound_mail, expected, '/outbound_mail')
      await t.expectPaging('listMail')
    },
  ),
]
