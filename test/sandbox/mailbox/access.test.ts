import { expect, test } from 'vitest'
import { DAY, destination, expectRefusal, letter, setUp } from './support.js'

test.each([
  ['', 'token_missing'],
  ['Basic c2s6bGl2ZQ==', 'token_malformed'],
  ['Bearer', 'token_malformed'],
  ['Bearer constructor', 'token_prefix_unknown'],
  ['Bearer sk_live_unknown', 'key_not_found'],
])('the Authorization header "%s" gets %s', async (authorization, reason) => {
  const { send } = await setUp()
  expect(await send('GET', '/v1/agents', undefined, { authorization })).toMatchObject({ status: 401, body: { reason } })
})

test('a key expires by the clock, and then cannot be rotated', async () => {
  const { client, control, withKey } = await setUp()
  const { api_key: key } = await client.createApiKey({ body: { name: 'brief', expires_in_days: 2 } })
  await control.advanceClock(DAY)
  expect((await withKey(key.key).listAgents()).total).toBe(1)
  await control.advanceClock(DAY)
  await expectRefusal(withKey(key.key).listAgents(), 401, 'key_expired')
  expect((await client.getApiKey({ id: key.id })).api_key?.status).toBe('expired')
  await expectRefusal(client.rotateApiKey({ id: key.id }), 400)
})

test("suspension stops a member's keys and its agents', and no one else's", async () => {
  const { client, agent, control, withKey } = await setUp()
  const other = withKey((await control.onboardMember()).apiKey)
  await control.setMemberSuspended(true)
  for (const each of [client, agent]) await expectRefusal(each.listAgents(), 401, 'member_suspended')
  expect((await other.listAgents()).total).toBe(0)
  await control.setMemberSuspended(false)
  expect((await agent.listAgents()).total).toBe(1)
})

test('a facility key reads packages and nothing else, while its facility is active', async () => {
  const { control, seed, withKey, agent_id } = await setUp()
  const facility = withKey(seed.facilityKey)
  const { package_id } = await control.deliverPackage()
  expect((await facility.listPackages()).packages).toMatchObject([{ package_id }])
  expect((await facility.listPackagePhotos({ package_id })).photos).toHaveLength(2)
  for (const call of [() => facility.getInstructions({ agent_id }), () => facility.listWebhookEvents({ agent_id })])
    await expectRefusal(call(), 403, 'insufficient_scope')

  await control.setFacilityActive(false)
  await expectRefusal(facility.getPackage({ package_id }), 401, 'facility_inactive')
  await expect(control.deliverPackage()).rejects.toThrow('out of service')
})

test('an agent key has only its scopes, but can always read its instructions', async () => {
  const { control, withScopes } = await setUp()
  const { package_id } = await control.deliverPackage()
  const forwarder = await withScopes(['package.read', 'forward.create'])
  const writer = await withScopes(['package.read', 'package.write'])

  await expectRefusal(forwarder.getUsage(), 403, 'insufficient_scope')
  await expectRefusal(forwarder.requestAction({ package_id, body: { action: 'scan' } }), 403, 'insufficient_scope')
  await expectRefusal(writer.requestAction({ package_id, body: { action: 'forward' } }), 403, 'insufficient_scope')
  const { id } = (await forwarder.requestAction({ package_id, body: { action: 'forward', parameters: destination } }))
    .action_request
  await expectRefusal(writer.updateAction({ package_id, action_id: id, body: { parameters: destination } }), 403)
  expect((await forwarder.getInstructions({ agent_id: 'me' })).version).toBe(1)
})

test('an agent key cannot manage keys, and a member key cannot send mail', async () => {
  const { send, seed } = await setUp()
  const refusal = { status: 403, body: { reason: 'insufficient_scope' } }
  const asAgent = { authorization: `Bearer ${seed.agentKey}` }
  expect(await send('GET', '/v1/api-keys', undefined, asAgent)).toMatchObject(refusal)
  expect(await send('POST', '/v1/agents/me/credentials', { scopes: ['mail.send'] }, asAgent)).toMatchObject(refusal)
  expect(await send('POST', '/v1/mail', {})).toMatchObject(refusal)
})

test.each(['agent', 'member'])("another %s finds none of an agent's things", async (kind) => {
  const { client, agent, control, withKey, withScopes, post, order, agent_id, seed } = await setUp()
  const { package_id } = await control.deliverPackage()
  const { id: action_id } = await order(package_id, 'scan')
  const { id: mailId } = await post()
  const { message } = await agent.sendMessage({ body: { category: 'other', body: 'Hello' } })
  const [event] = (await agent.listWebhookEvents()).events
  const conditions = { carrier: 'ups' }
  const { rule } = await agent.createRule({ agent_id, body: { name: 'Keep', conditions, action_type: 'hold' } })
  const { expected_shipment } = await agent.createExpectedShipment({ agent_id, body: { mailbox_id: seed.mailboxId } })

  const owner = kind === 'agent' ? client : withKey((await control.onboardMember()).apiKey)
  const own = await owner.createAgent({ body: { name: 'outsider' } })
  const allScopes = (await client.listAgentCredentials({ agent_id })).credentials[0].scopes
  const outsider = kind === 'agent' ? await withScopes(allScopes, own.id) : owner

  for (const call of [
    () => outsider.getPackage({ package_id }),
    () => outsider.listPackagePhotos({ package_id }),
    () => outsider.listActions({ package_id }),
    () => outsider.listScans({ package_id }),
    () => outsider.listForwardingRequests({ package_id }),
    () => outsider.listTags({ package_id }),
    () => outsider.listNotes({ package_id }),
    () => outsider.addTag({ package_id, body: { tag: 'mine' } }),
    () => outsider.addNote({ package_id, body: { note: 'Mine.' } }),
    () => outsider.requestAction({ package_id, body: { action: 'shred' } }),
    () => outsider.requestScan({ package_id, body: {} }),
    () => outsider.requestForwarding({ package_id, body: destination }),
    () => outsider.updateAction({ package_id, action_id, body: { status: 'cancelled' } }),
    () => outsider.getMail({ id: mailId }),
    () => outsider.cancelMail({ id: mailId }),
    () => outsider.getMessage({ id: message.id }),
    () => outsider.getWebhookEvent({ event_id: event.id }),
    () => outsider.deleteRule({ agent_id, rule_id: rule!.id! }),
    () => outsider.cancelExpectedShipment({ agent_id, shipment_id: expected_shipment!.id! }),
    () => outsider.createExpectedShipment({ agent_id: own.id, body: { mailbox_id: seed.mailboxId } }),
  ]) {
    await expectRefusal(call(), 404)
  }
  expect((await outsider.listAgents()).agents).toMatchObject([{ id: own.id }])
  expect((await outsider.listMailboxes()).mailboxes).toMatchObject([{ id: own.mailbox.id }])
  expect((await outsider.listPackages({ agent_id, mailbox_id: seed.mailboxId })).packages).toEqual([])
  expect((await outsider.listMail()).outbound_mail).toEqual([])
  expect((await outsider.listMessages()).messages).toEqual([])
  expect((await outsider.getUsage({ agent_id })).summary).toMatchObject({ total_events: 0, total_cents: 0 })
})

test("another member cannot name an agent, its keys or the member's keys", async () => {
  const { client, control, withKey, agent_id } = await setUp()
  const stranger = withKey((await control.onboardMember()).apiKey)
  const [{ id }] = (await client.listApiKeys()).api_keys
  for (const call of [
    () => stranger.getAgent({ agent_id }),
    () => stranger.deactivateAgent({ agent_id }),
    () => stranger.getInstructions({ agent_id }),
    () => stranger.createAgentCredential({ agent_id, body: { scopes: ['mail.send'] } }),
    () => stranger.createMailbox({ body: { agent_id } }),
    () => stranger.updateWebhookSettings({ body: { agent_id, enabled: false } }),
    () => stranger.listWebhookEvents({ agent_id }),
    () => stranger.rotateApiKey({ id }),
    () => stranger.revokeApiKey({ id }),
  ]) {
    await expectRefusal(call(), 404)
  }
})

test('an agent key gets its own agent, whichever one the request names', async () => {
  const { client, control, withScopes, agent_id } = await setUp()
  const { package_id } = await control.deliverPackage()
  const { id } = await client.createAgent({ body: { name: 'second' } })
  const second = await withScopes(['agent.read', 'mail.send'], id)
  expect((await second.getAgent({ agent_id })).id).toBe(id)
  await expectRefusal(second.sendMail({ body: { ...letter, package_id } }), 404)
})

test('with rate limits on, the waitlist takes five requests a minute', async () => {
  const { client } = await setUp({ rateLimits: true })
  const join = () => client.joinWaitlist({ body: { email: 'keen@example.com' } })
  for (let count = 0; count < 5; count++) await join()
  await expectRefusal(join(), 429)
})
