import { expect, test, vi } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { loadSpec } from '../../src/spec/load.js'
import { successesOf } from '../../src/spec/operations.js'
import { example, failure, stubbed } from './support.js'

const CREDENTIALS = { userToken: 'a.b.c', sessionToken: 'session', product: 'trailnotes' }
const listActions = (reply, options) => stubbed('mailbox', reply, options).client.listActions({ package_id: 'p' })
const MOVED = { pointer: '/actions', expected: 'a list', received: 'nothing', isWrongGuess: true }

test.each(SERVICES)(
  'no guessed reply of %s accepts an object of another shape, and each accepts its example',
  async (name) => {
    for (const operation of loadSpec(name).operations.values()) {
      const [status, response] = successesOf(operation)[0]!
      if (response['x-evidence'] !== 'inferred' || !response.content?.['application/json']) continue
      const { params, reply } = example(name, operation.id)
      const options = { validate: 'strict', ...(name === 'btelo' && CREDENTIALS) }
      const answer = (body) => () => Response.json(body, { status: Number(status.replace('XX', '00')) })
      const call = (body) => stubbed(name, answer(body), options).client[operation.id](params)
      await expect(call(reply), operation.id).resolves.toEqual(reply)
      await expect(call({ totally: 'different' }), operation.id).rejects.toThrow(/The contract is at fault.*--learn/)
    }
  },
)

test('a list under another key is a mismatch in each mode, and the data stays as it came', async () => {
  const reply = { items: [] }
  expect(await failure(listActions(reply, { validate: 'strict' }))).toMatchObject({ mismatches: [MOVED], data: reply })

  const onDrift = vi.fn()
  expect(await listActions(reply, { onDrift })).toEqual(reply)
  expect(onDrift.mock.calls).toMatchObject([[{ mismatches: [MOVED] }]])

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await listActions(reply, { validate: 'off' })
  expect(warn).not.toHaveBeenCalled()
  await listActions(reply, {})
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/at \/actions, expected a list.*contract is at fault/)]])
  warn.mockRestore()
})

test.each([
  ['revokeApiKey', { success: true, request_id: 'r_1' }],
  ['revokeApiKey', { success: true, api_key: { id: 'k', status: 'revoked' } }],
  ['getAgent', { name: 'desk', region: 'west' }],
  ['listMailboxes', { mailboxes: [] }],
  ['listRules', { rules: [{ id: 'r', conditions: { size: 'large' } }], count: 1 }],
])('%s may leave out and add fields, as in %j', async (id, reply) => {
  const { client } = stubbed('mailbox', reply, { validate: 'strict' })
  expect(await client[id](example('mailbox', id).params)).toEqual(reply)
})

test.each([
  ['getAgent', { status: 'ok', data: { id: 'a', name: 'desk', slug: 'desk' } }, ''],
  ['getAgent', { id: 'a', displayName: 'Desk' }, '/display_name'],
  ['listPackages', { packages: [{ id: 'p', status: 'stored' }] }, '/packages/0/package_id'],
  ['listMailboxes', { mailboxes: [], total: 0, limit: 50, offset: 0 }, '/pagination'],
  ['listRules', { rules: [{ label: 'x' }] }, '/rules/0'],
  ['listRules', [], '/rules'],
  ['listRules', JSON.parse('{"__proto__":[]}'), '/rules'],
])('%s is refused as %j', async (id, reply, pointer) => {
  const { client } = stubbed('mailbox', reply, { validate: 'strict' })
  const { mismatches } = await failure(client[id](example('mailbox', id).params))
  expect(mismatches[0]).toMatchObject({ pointer, isWrongGuess: true })
})
