import { expect, it } from 'vitest'
import { ApiError, InstructionsVersionError, UsageError } from '../../src/services/mailbox/index.js'
import { connect, example, failure, json } from '../client/support.js'

const mail = example('mailbox', 'sendMail')

it("sends the call's instructionsVersion, else the client's, and only where it is enforced", async () => {
  const responders = [mail.respond, mail.respond, example('mailbox', 'listMail').respond]
  const { client, requests } = await connect('mailbox', responders, { instructionsVersion: 3 })
  await client.sendMail(mail.params)
  await client.sendMail(mail.params, { instructionsVersion: 4 })
  await client.listMail()
  expect(requests.map(({ headers }) => headers['x-mailbox-md-version'])).toEqual(['3', '4', undefined])
})

it.each([NaN, 1.5, '3'])('refuses the instructionsVersion %s', async (instructionsVersion) => {
  const { client } = await connect('mailbox', mail.respond, { instructionsVersion })
  await expect(client.sendMail(mail.params)).rejects.toThrow(UsageError)
})

it('gives a version mismatch its own error, with both versions, and never retries it', async () => {
  const body = { error: 'MAILBOX_MD_VERSION_MISMATCH', message: 'Outdated', your_version: 3, current_version: 5 }
  const { client, requests } = await connect('mailbox', json(409, body, { 'retry-after': '0' }))
  const error = await failure(client.sendMail(mail.params, { instructionsVersion: 3 }))
  expect(error).toBeInstanceOf(InstructionsVersionError)
  expect(error).toBeInstanceOf(ApiError)
  expect(error).toMatchObject({ status: 409, yourVersion: 3, currentVersion: 5 })
  expect(requests).toHaveLength(1)
})

it('leaves any other conflict an ApiError', async () => {
  const { client } = await connect('mailbox', json(409, { error: 'DUPLICATE_OUTBOUND_MAIL' }))
  await expect(client.sendMail(mail.params)).rejects.toMatchObject({
    name: 'ApiError',
    code: 'DUPLICATE_OUTBOUND_MAIL',
  })
})
