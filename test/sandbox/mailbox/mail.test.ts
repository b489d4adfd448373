import { expect, test } from 'vitest'
import { samplePdf } from '../../../src/spec/sample-files.js'
import { expectRefusal, letter, setUp } from './support.js'

test.each([
  [{}, 150, '$1.50'],
  [{ mail_class: 'priority', duplex: true }, 400, '$4.00'],
  [{ mail_class: 'certified', color: true }, 700, '$7.00'],
  [{ mail_class: 'certified_return_receipt' }, 800, '$8.00'],
  [{ mail_class: 'ups_next_day' }, 4000, '$40.00'],
])('four pages with %j cost %i cents', async (options, cost_cents, cost_display) => {
  const { post, spentCents } = await setUp()
  expect(await post({ ...options, document: samplePdf(4) })).toMatchObject({ page_count: 4, cost_cents, cost_display })
  expect(await spentCents()).toBe(cost_cents)
})

test.each([
  ['text', Buffer.from('Dear Registry')],
  ['a PDF header around nothing', Buffer.from('%PDF-1.4\nnothing\n%%EOF\n')],
  ['a PDF that is cut short', samplePdf(2).subarray(0, 200)],
  ['a PDF without pages', samplePdf(0)],
])('%s is refused, and the next PDF is read all the same', async (_, document) => {
  const { agent, post } = await setUp()
  await expectRefusal(post({ document }), 400)
  const { id } = await post()
  expect((await agent.listMail()).outbound_mail).toMatchObject([{ id }])
})

test('a PDF may have 10 MiB and not a byte more', async () => {
  const { post } = await setUp()
  const padded = (bytes: number) => Buffer.concat([samplePdf(), Buffer.alloc(bytes - samplePdf().length, ' ')])
  expect((await post({ document: padded(10 * 1024 * 1024) })).page_count).toBe(1)
  await expectRefusal(post({ document: padded(10 * 1024 * 1024 + 1) }), 400)
})

test("PDFs that arrive together get their own counts, and reading them leaves the process's globals alone", async () => {
  const { post } = await setUp()
  const letters = await Promise.all([5, 1, 3].map((pages) => post({ document: samplePdf(pages) })))
  expect(letters.map(({ page_count }) => page_count)).toEqual([5, 1, 3])
  expect(Object.keys(globalThis)).not.toContain('pdfjsLib')
})

test('the return address is the mailbox, unless the letter gives another', async () => {
  const { post } = await setUp()
  expect(await post()).toMatchObject({ return_name: 'Records Clerk', return_line2: 'Ref 4Q8D', return_city: 'Reno' })
  const other = { return_line1: '1 Example Way', return_city: 'Salem', return_state: 'OR' }
  expect(await post(other)).toMatchObject({ ...other, return_line2: null })
  await expectRefusal(post({ recipient_zip: '8370' }), 400)
})

test('a letter goes through every stage, with an event for each', async () => {
  const { agent, control, post, eventTypes } = await setUp()
  const { id, status } = await post({ requires_approval: true, mail_class: 'fedex_2day' })
  expect(status).toBe('pending_approval')
  await expect(control.advanceMail(id)).rejects.toThrow('cannot be advanced')
  await control.approveMail(id)
  expect(await control.advanceMail(id, 'ready')).toMatchObject({ status: 'ready', tracking_number: null })
  await expect(control.advanceMail(id, 'printing')).rejects.toThrow('ready already')
  const { tracking_number } = await control.advanceMail(id)
  await control.advanceMail(id)

  const stages = ['pending_approval', 'submitted', 'printing', 'ready', 'mailed', 'delivered']
  expect(await eventTypes()).toEqual(stages.map((stage) => `mail.${stage}`))
  expect(tracking_number).toEqual(expect.any(String))
  expect((await agent.getMail({ id })).outbound_mail).toMatchObject({
    status: 'delivered',
    carrier: 'fedex',
    tracking_number,
  })
  await expect(control.failMail(id)).rejects.toThrow('delivered')
})

test('a letter can be cancelled only before printing, and a cancelled or failed one is refunded', async () => {
  const { agent, control, post, eventTypes, spentCents } = await setUp()
  const [early, late] = [await post(), await post({ color: true })]
  await control.advanceMail(late.id)
  expect(await agent.cancelMail({ id: early.id })).toMatchObject({
    refunded_credits_cents: 150,
    already_cancelled: false,
  })
  expect(await agent.cancelMail({ id: early.id })).toMatchObject({ refunded_credits_cents: 0, already_cancelled: true })
  await expectRefusal(agent.cancelMail({ id: late.id }), 409)
  expect(await spentCents()).toBe(175)

  await control.failMail(late.id, 'Out of ink.')
  expect((await agent.listMail({ status: 'failed' })).outbound_mail).toMatchObject([{ error_message: 'Out of ink.' }])
  expect((await eventTypes()).slice(-2)).toEqual(['mail.cancelled', 'mail.failed'])
  expect(await spentCents()).toBe(0)
})

test('a dry run gives the price at the top level, and leaves no trace', async () => {
  const { agent, eventTypes, spentCents } = await setUp()
  const rehearsed = await agent.sendMail({ body: { ...letter, color: true, dry_run: true } })
  expect(rehearsed).toMatchObject({ cost_cents: 175, cost_display: '$1.75', cost_breakdown: { postage_cents: 150 } })
  expect(rehearsed).not.toHaveProperty('outbound_mail')
  expect([(await agent.listMail()).outbound_mail, await eventTypes(), await spentCents()]).toEqual([[], [], 0])
})

test('a letter may cost its cap and not a cent more', async () => {
  const { agent } = await setUp()
  const capped = (cents: string) => agent.sendMail({ body: letter }, { headers: { 'X-Max-Cost-Cents': cents } })
  await expectRefusal(capped('149'), 422)
  expect((await capped('150')).outbound_mail.cost_cents).toBe(150)
})

test('letters that arrive together never overspend the credit, which a cancellation gives back', async () => {
  const { agent, control, post } = await setUp()
  await control.setCredit(300)
  const outcomes = await Promise.allSettled(['A', 'B', 'C'].map((recipient_name) => post({ recipient_name })))
  expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { status: 402, code: 'INSUFFICIENT_CREDITS', body: { billing_url: expect.any(String) } } },
  ])
  await agent.cancelMail({ id: (await agent.listMail()).outbound_mail![0].id! })
  expect((await post()).status).toBe('submitted')
})

test("a test key's letter needs no credit and is not charged", async () => {
  const { client, control, withKey, spentCents, agent_id } = await setUp()
  const { credential } = await client.createAgentCredential({
    agent_id,
    body: { scopes: ['mail.send'], environment: 'test' },
  })
  expect(credential.key).toMatch(/^sk_agent_test_/)
  await control.setCredit(0)
  const { id } = (await withKey(credential.key).sendMail({ body: letter })).outbound_mail
  await client.cancelMail({ id })
  expect((await client.getUsage()).events).toEqual([])
  expect(await spentCents()).toBe(0)
})

test('the same letter is a duplicate for ten minutes, unless the first was cancelled', async () => {
  const { agent, control, post } = await setUp()
  await agent.cancelMail({ id: (await post()).id })
  await post()
  await expectRefusal(post(), 409, 'DUPLICATE_OUTBOUND_MAIL')
  await control.advanceClock(601)
  expect((await post()).status).toBe('submitted')
})

test('an idempotency key sends one letter, and refuses another document', async () => {
  const { agent, spentCents } = await setUp()
  const send = (document = letter.document) =>
    agent.sendMail({ body: { ...letter, document } }, { idempotencyKey: 'once' })
  const [first, second] = await Promise.all([send(), send()])
  expect(second).toEqual(first)
  await expectRefusal(send(samplePdf(2)), 409)
  expect(await spentCents()).toBe(150)
})

test('a signed link serves the PDF for an hour, and getMail makes a new one', async () => {
  const { agent, control, post } = await setUp()
  const { id, pdf_url } = await post()
  expect(Buffer.from(await (await fetch(pdf_url!)).arrayBuffer())).toEqual(letter.document)
  expect((await fetch(pdf_url!.replace(`${id}.`, `${id}.9`))).status).toBe(404)
  await control.advanceClock(3600)
  expect((await fetch(pdf_url!)).status).toBe(403)
  expect((await fetch((await agent.getMail({ id })).outbound_mail!.pdf_url!)).status).toBe(200)
})
