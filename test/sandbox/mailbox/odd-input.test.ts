import { expect, test } from 'vitest'
import { setUp } from './support.js'

test.each([
  ['/v1/packages?since=2016-12-31T23:59:60Z', 400],
  ['/v1/usage?period_end=9999-12-31T23:59:59-05:00', 400],
  ['/v1/usage?period_start=0000-01-01T00:00:00%2B05:00', 400],
  ['/v1/usage?period_start=9999-12-31', 200],
  [`/v1/packages?offset=${'9'.repeat(30)}`, 200],
  [`/v1/packages?offset=${'9'.repeat(400)}`, 400],
  ['/v1/mailboxes?agent_id=', 200],
  ['/v1/agents/__proto__', 404],
  ['/v1/agents/me', 404],
  ['/v1/packages/constructor', 404],
])('GET %s gets %i', async (path, status) => {
  const { send, control } = await setUp()
  await control.deliverPackage()
  expect((await send('GET', path)).status).toBe(status)
})

test('fields that an update does not take change nothing', async () => {
  const { client, send, agent_id } = await setUp()
  const rules = `/v1/agents/${agent_id}/rules`
  const { rule } = (await send('POST', rules, { name: 'Keep', conditions: { carrier: 'ups' }, action_type: 'hold' }))
    .body
  const before = await client.getAgent({ agent_id })
  const body = '{"id":"other","agent_id":"other","agentId":"other","slug":"other","__proto__":{"status":"inactive"}}'
  expect((await send('PATCH', `${rules}?rule_id=${rule.id}`, body)).body).toEqual({ rule })
  expect((await send('PATCH', `/v1/agents/${agent_id}`, body)).body).toEqual(before)
})

test('__proto__ and constructor are data in what is kept and read back', async () => {
  const { client, control, send } = await setUp()
  const odd = '{"__proto__":"a","constructor":"b"}'
  const { package_id } = await control.deliverPackage({ facts: JSON.parse(odd), sender: 'c' })
  const { note } = (await send('POST', `/v1/packages/${package_id}/notes`, `{"note":"Odd","metadata":${odd}}`)).body
  expect(JSON.stringify(note.metadata)).toBe(odd)

  await control.completeAction((await client.requestScan({ package_id, body: {} })).scan!.id)
  const [{ structured_data }] = (await client.listScans({ package_id })).scans
  expect(JSON.stringify(structured_data)).toBe('{"sender":"c","__proto__":"a","constructor":"b"}')
  expect((await client.createAgent({ body: { name: 'constructor' } })).slug).toBe('constructor')
})

test('a number beyond the range of a double is refused', async () => {
  const { send, agent_id } = await setUp()
  const rule = '{"name":"Heavy","action_type":"hold","conditions":{"weight_oz_gt":1e999}}'
  expect((await send('POST', `/v1/agents/${agent_id}/rules`, rule)).status).toBe(400)
})

test('parameters of the wrong shape do not trip up the facility', async () => {
  const { client, control, order } = await setUp()
  const { package_id } = await control.deliverPackage()
  const parameters = { scan_type: 7, photo_type: [], to_name: null, options: { extract_fields: [{}] } }
  for (const type of ['scan', 'photograph'])
    await control.completeAction((await order(package_id, type, parameters)).id)
  await expect(order(package_id, 'forward', parameters)).rejects.toMatchObject({ status: 400 })
  expect((await client.listScans({ package_id })).scans).toMatchObject([{ scan_type: 'document' }])
  expect((await client.listForwardingRequests({ package_id })).forwarding_requests).toEqual([])
})

test('a control refuses bad arguments and changes nothing', async () => {
  const { client, control } = await setUp()
  await expect(control.deliverPackage({ weightOz: -1 })).rejects.toThrow('weightOz')
  await expect(control.deliverPackage({ mailboxId: '__proto__' })).rejects.toThrow('no such mailbox')
  await expect(control.setCredit(1.5)).rejects.toThrow('Argument 1')
  expect((await client.listPackages()).packages).toEqual([])
})
