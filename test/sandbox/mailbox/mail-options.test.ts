import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { sampleFile } from '../../../src/spec/sample-files.js'
import { DAY, expectRefusal, letter, setUp } from './support.js'

const docx = zipSync({ 'word/document.xml': new Uint8Array() })

test("a document's name tells its format, and its bytes must agree", async () => {
  const { post } = await setUp()
  const pagesOf = async (document: File, page_count?: number) => (await post({ document, page_count })).page_count
  expect(await pagesOf(new File([docx], 'Notice.DOCX'), 3)).toBe(3)
  expect(await pagesOf(sampleFile('photo.png', 'image/png'))).toBe(1)
  expect(await pagesOf(new File([Buffer.from('ffd8ffe0', 'hex')], 'photo.jpeg'))).toBe(1)
  expect(await pagesOf(new File(['a,b\n'.repeat(61)], 'table.csv'))).toBe(2)
  expect(await pagesOf(new File([letter.document], 'notice.pdf'), 9)).toBe(1)
  expect(await post({ document: new File(['Dear Registry'], 'note.txt') })).toMatchObject({ pdf_url: null })

  for (const name of ['notice.docx', 'photo.jpg', 'photo.png', 'note.txt', 'run.exe', 'x.constructor'])
    await expectRefusal(pagesOf(new File([Buffer.from([0, 255])], name)), 400)
})

test('a company can be the only recipient, but there has to be one', async () => {
  const { post } = await setUp()
  const company = { recipient_company: 'Example LLC', return_company: 'Example Ltd' }
  expect(await post({ ...company, recipient_name: undefined })).toMatchObject({ ...company, recipient_name: null })
  await expectRefusal(post({ recipient_name: undefined }), 400)
})

test('metadata comes back in reads and events, whether it went as JSON or as a part for each member', async () => {
  const { agent, control, post } = await setUp()
  const metadata = { order: 7, tags: ['é'] }
  const { id } = await post({ metadata })
  expect((await agent.getMail({ id })).outbound_mail?.metadata).toEqual(metadata)
  expect(await control.listDeliveries()).toMatchObject([{ payload: { metadata } }])

  const parts = await post({ color: true, 'metadata[order]': '7', 'metadata[__proto__]': 'x' })
  expect(JSON.stringify(parts.metadata)).toBe('{"order":"7","__proto__":"x"}')
  for (const bad of ['{', '[1]', `${'{"a":'.repeat(99)}1${'}'.repeat(99)}`])
    await expectRefusal(post({ duplex: true, metadata: bad }), 400)
})

test('a signature is priced by class, and refused where the class has none', async () => {
  const { post } = await setUp()
  expect(await post({ mail_class: 'fedex_ground', delivery_signature: 'direct' })).toMatchObject({
    cost_cents: 2050,
    cost_breakdown: { delivery_signature_cents: 850 },
  })
  await expectRefusal(post({ delivery_signature: 'adult' }), 400)
})

test('first class gets no tracking number, and a letter lost on the way says where', async () => {
  const { control, post } = await setUp()
  const [plain, courier] = [await post(), await post({ mail_class: 'fedex_ground' })]
  const times = { mailed_at: expect.any(String), delivered_at: expect.any(String) }
  expect(await control.advanceMail(plain.id, 'delivered')).toMatchObject({ ...times, tracking_number: null })
  await control.advanceMail(courier.id, 'mailed')
  expect(await control.failMail(courier.id)).toMatchObject({
    carrier_delivery_failed: true,
    failure_stage: 'carrier_delivery',
    failure_source: 'fedex_tracking',
  })
})

test('a held letter is charged on approval, if the credit allows, and never before', async () => {
  const { agent, client, control, post, spentCents } = await setUp()
  await control.setCredit(100)
  const [kept, dropped] = [
    await post({ requires_approval: true }),
    await post({ requires_approval: true, color: true }),
  ]
  expect(await agent.cancelMail({ id: dropped.id })).toMatchObject({
    refunded_credits_cents: 0,
    credit_balance_cents: 100,
  })
  await expect(control.approveMail(kept.id)).rejects.toThrow('the account has $1.00')
  expect(await spentCents()).toBe(0)

  await control.setCredit(200)
  await control.approveMail(kept.id)
  await expect(control.approveMail(kept.id)).rejects.toThrow('cannot be approved')
  expect(await client.getUsage()).toMatchObject({
    summary: { total_cents: 150 },
    credits: { balance_cents: 50, balance_display: '$0.50' },
  })
})

test("a key's policies hold each letter and cap them for 24 hours, and a dry run warns of both", async () => {
  const { agent_id, control, withScopes } = await setUp()
  const held = await withScopes(['mail.send'], agent_id, { force_approval: true, max_daily_pieces: 2 })
  const send = (recipient_name: string) =>
    held.sendMail({ body: { ...letter, recipient_name, requires_approval: false } })
  const outcomes = await Promise.allSettled(['A', 'B', 'C'].map(send))
  expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([{ reason: { status: 400 } }])
  const { warnings } = await held.sendMail({ body: { ...letter, dry_run: true } })
  expect(warnings).toEqual([expect.stringContaining('force_approval'), expect.stringContaining('0 more')])
  await control.advanceClock(DAY)
  expect((await send('D')).outbound_mail.status).toBe('pending_approval')
})

test('letters can be searched, and filtered by days that include both ends', async () => {
  const { agent, control, post } = await setUp()
  const first = await post({ recipient_name: 'Weiß & Co' })
  await control.advanceClock(DAY)
  const second = await post()
  const idsWith = async (params: object) => (await agent.listMail(params)).outbound_mail!.map(({ id }) => id)
  expect(await idsWith({ q: 'weiss boise' })).toEqual([first.id])
  expect(await idsWith({ created_before: first.created_at.slice(0, 10) })).toEqual([first.id])
  expect(await idsWith({ created_after: second.created_at.slice(0, 10) })).toEqual([second.id])
  expect(await idsWith({ created_after: first.created_at, created_before: first.created_at })).toEqual([first.id])
})
