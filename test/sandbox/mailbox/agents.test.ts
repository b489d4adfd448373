import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { destination, expectRefusal, letter, setUp } from './support.js'

test('the seeded account has the ids of the examples, and comes back on reset', async () => {
  const { client, sandbox } = await setUp()
  await client.createAgent({ body: { name: 'passing' } })
  await sandbox.reset()
  expect((await client.listMailboxes()).mailboxes).toMatchObject([
    { id: 'MB-4Q8D6T2W', agent_id: '7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36', reference_code: '4Q8D' },
  ])
})

test('a new agent gets a mailbox, a signing key and a name that no member can take again', async () => {
  const { client, control, sandbox, withKey } = await setUp()
  const created = await client.createAgent({ body: { name: 'Returns-Desk', capabilities: { reads: true } } })
  expect(created).toMatchObject({ slug: 'returns-desk', endpoint: 'returns-desk.mailbox.bot' })
  expect(created.mailbox.facility_address.line2).toBe(`Ref ${created.mailbox.reference_code}`)
  expect(created.webhook_signing_key).not.toBe(sandbox.webhookSecret)

  await control.deliverPackage({ mailboxId: created.mailbox.id })
  expect(await client.getAgent({ agent_id: created.id })).toMatchObject({
    capabilities: { reads: true },
    mailboxes: [{ id: created.mailbox.id }],
    recent_packages: [{ agent_name: 'Returns-Desk' }],
    stats: { mailbox_count: 1, package_count: 1 },
  })
  const stranger = withKey((await control.onboardMember()).apiKey)
  await expectRefusal(stranger.createAgent({ body: { name: 'returns-desk' } }), 409)
})

test('an update changes what it names, and the webhook settings show its URL', async () => {
  const { client, agent_id } = await setUp()
  const changes = { description: 'Files the post.', public: true, webhook_url: 'https://example.com/new' }
  expect(await client.updateAgent({ agent_id, body: changes })).toMatchObject({
    ...changes,
    display_name: 'Records Clerk',
  })
  expect((await client.getWebhookSettings({ agent_id })).webhook_url).toBe(changes.webhook_url)
})

test('an agent that is set inactive keeps its keys, has no mailbox to send from, and can resume', async () => {
  const { client, post, agent_id } = await setUp()
  await client.updateAgent({ agent_id, body: { status: 'inactive' } })
  await expectRefusal(post(), 404)
  expect((await client.listAgents({ status: 'active' })).total).toBe(0)
  await client.updateAgent({ agent_id, body: { status: 'active' } })
  expect((await post()).status).toBe('submitted')
})

test('deactivation closes the mailboxes and ends the keys, and only the vendor reverses it', async () => {
  const { client, agent, control, withScopes, agent_id } = await setUp()
  await client.deactivateAgent({ agent_id })
  expect((await client.listMailboxes({ status: 'inactive' })).mailboxes).toHaveLength(1)
  await expect(control.deliverPackage()).rejects.toThrow('out of service')
  await expectRefusal(withScopes(['agent.read']), 400)
  await expectRefusal(client.createMailbox({ body: { agent_id } }), 400)
  await expectRefusal(client.updateAgent({ agent_id, body: { status: 'active', display_name: 'Back' } }), 400)

  await control.reactivateAgent()
  expect(await client.getAgent({ agent_id })).toMatchObject({ status: 'active', display_name: 'Records Clerk' })
  await expectRefusal(agent.listAgents(), 401, 'key_revoked')
})

test("a mailbox needs an active facility and room in the plan, as does an agent's first", async () => {
  const { client, control, agent_id, seed } = await setUp()
  const open = (facility_id?: string) => client.createMailbox({ body: { agent_id, facility_id } })
  await expectRefusal(open('nowhere'), 404)
  await control.setFacilityActive(false)
  await expectRefusal(open(), 400)
  await control.setFacilityActive(true)

  await control.setMailboxLimit(2)
  expect((await open(seed.facilityId)).id).toMatch(/^MB-[0-9A-Z]{8}$/)
  await expectRefusal(open(), 400)
  await expectRefusal(client.createAgent({ body: { name: 'one-too-many' } }), 400)
  expect((await client.listAgents()).agents).toMatchObject([{ mailbox_count: 2 }])
})

test('an edit of MAILBOX.md makes the old version stale on all four operations', async () => {
  const { agent, control, order } = await setUp()
  const { package_id } = await control.deliverPackage()
  const { id: action_id } = await order(package_id, 'hold')
  const { updated_at } = await control.editInstructions('Shred it all.')
  const hash = createHash('sha256').update('Shred it all.').digest('hex')
  expect(await agent.getInstructions({ agent_id: 'me' })).toEqual({
    mailbox_md: 'Shred it all.',
    version: 2,
    source: 'renter',
    hash,
    updated_at,
  })

  const body = { error: 'MAILBOX_MD_VERSION_MISMATCH', your_version: 1, current_version: 2, updated_at }
  for (const call of [
    (options = {}) => agent.requestAction({ package_id, body: { action: 'scan' } }, options),
    (options = {}) => agent.updateAction({ package_id, action_id, body: { priority: 'low' } }, options),
    (options = {}) => agent.requestForwarding({ package_id, body: destination }, options),
    (options = {}) => agent.sendMail({ body: letter }, options),
  ]) {
    await expect(call()).rejects.toMatchObject({ status: 409, body })
    await call({ instructionsVersion: 2 })
  }
  expect((await agent.listActions({ package_id })).actions).toHaveLength(3)
})

test('an agent key must name the version, and a member key need not, though not a stale one', async () => {
  const { control, send, seed } = await setUp()
  const path = `/v1/packages/${(await control.deliverPackage()).package_id}/actions`
  const hold = (headers = {}) => send('POST', path, { action: 'hold' }, headers)
  expect(await hold({ authorization: `Bearer ${seed.agentKey}` })).toMatchObject({
    status: 400,
    body: { error: 'MAILBOX_MD_VERSION_REQUIRED' },
  })
  expect(await hold()).toMatchObject({ status: 201, body: { action_request: { triggered_by: 'member' } } })
  expect((await hold({ 'x-mailbox-md-version': '0' })).status).toBe(409)
})
