import { expect, test } from 'vitest'
import { planAll } from '../../src/conformance/runner/run.js'
import { casesFor, describeCase } from '../../src/conformance/suite/cases/cases.js'
import { createClient as createMandate } from '../../src/services/mandate/index.js'
import { createClient as createMintbot } from '../../src/services/mintbot/index.js'
import { loadSpec } from '../../src/spec/load.js'
import { ACCOUNTS } from './sound-accounts/accounts.js'
import { soundHost, type Network } from './sound-accounts/host.js'
import { ALL_EFFECTS } from './support.js'

const optionsOf = ({ baseUrl, fetch, credentials }) => ({ baseUrl, fetch, ...credentials })
const lived = (name) => soundHost(name, ACCOUNTS[name]['lived-in'])
const summary = ({ findings }) => findings.map(({ severity, check, expected }) => `${severity} ${check}: ${expected}`)
/** The reads that find ids, and the checks whose name matches. */
const only = (host, name: RegExp) => (check) =>
  (check.stage === 'read' && check.name in host.api.service.contract.operations) || name.test(check.name)

/** Changes one operation's replies. */
function on(operationId: string, change: (response: Response) => Response | Promise<Response>): Network {
  return async ({ operation, forward }) => (operation.id === operationId ? change(await forward()) : forward())
}

test('each bound gives a case on it and one past it', () => {
  const { document, operations } = loadSpec('mailbox')
  const cases = casesFor(document, operations.get('listAgents')).filter(({ name }) => name === 'limit')
  expect(cases.map((each) => [each.kind, describeCase(each), each.make(undefined)])).toEqual([
    ['invalid', 'limit of the wrong type', 'not_listed'],
    ['invalid', 'limit as a fraction', 1.5],
    ['edge', 'limit at its minimum', 1],
    ['invalid', 'limit below its minimum', 0],
    ['edge', 'limit at its maximum', 100],
    ['invalid', 'limit above its maximum', 101],
  ])
})

test('a read that clamps or ignores a bad parameter is drift, and one that crashes on it fails', async () => {
  const host = await lived('mailbox')
  const select = only(host, /^listAgents with invalid/)
  const page = { agents: [], total: 0, limit: 100, offset: 0 }
  const lenient = await host.check({
    select,
    network: on('listAgents', (reply) => (reply.ok ? reply : Response.json(page))),
  })
  expect(lenient.verdict).toBe('conforms')
  expect(summary(lenient)).toContain(
    'drift negative_data_rejection: a refusal of a request with limit above its maximum',
  )

  const crash = (reply: Response) => (reply.ok ? reply : Response.json({ error: 'Oops' }, { status: 500 }))
  expect(summary(await host.check({ select, network: on('listAgents', crash) }))).toContain(
    'failure not_a_server_error: no 5xx for a request with offset below its minimum',
  )
})

test("a promised refusal that is not given fails, and that write's probes stop there", async () => {
  const host = await lived('mintbot')
  const example = loadSpec('mintbot').operations.get('createOrder').responses['201'].content['application/json'].example
  let accepted = 0
  const network = on('createOrder', (reply) =>
    reply.status === 422 ? (accepted++, Response.json(example, { status: 201 })) : reply,
  )
  const report = await host.check({ allow: ALL_EFFECTS, network, select: ({ name }) => /^createOrder with/.test(name) })
  expect(summary(report)).toContainEqual(expect.stringMatching(/^failure negative_data_rejection/))
  expect(accepted).toBe(1)
  expect(report.checks.map(({ reason }) => reason)).toContain('createOrder has accepted a bad request already')
})

test('on an external host, only writes that are free and can be deleted get valid variations', async () => {
  const plans = await planAll({ target: 'live', allow: ALL_EFFECTS, env: {} })
  const varied = plans
    .flatMap(({ checks }) => checks)
    .filter(
      ({ stage, name, outcome }) => stage === 'probe' && outcome === 'planned' && /edge values|reads back/.test(name),
    )
  expect(varied.map(({ name }) => name)).toEqual([
    'createApiKey with edge values',
    'createWebhook with edge values',
    'updateWebhook with edge values',
    'updateWebhook reads back',
  ])
})

test('an account that changes between any two requests gives no finding', async () => {
  const host = await lived('mandate')
  const client = createMandate(optionsOf(host.sandbox))
  const { agentId: agent_id } = await host.sandbox.control.getSeed()
  const network: Network = async ({ forward }) => {
    await client.createAgent({ body: { display_name: 'Busy', capabilities: ['PURCHASE'] } })
    const intent_context = { intent_type: 'PURCHASE', task_reference: 'busy' }
    await client.authorizeTransaction({ body: { agent_id, amount: '0.01', intent_context } })
    return forward()
  }
  const report = await host.check({ network, ids: { agent_id }, select: ({ stage }) => stage === 'read' })
  expect(report.findings).toEqual([])
  expect(report.checks.map(({ reason }) => reason)).toContain('the account kept changing between two requests')
})

test.each(['mintbot', 'mailbox'] as const)(
  "the dry run of %s foretells a run's requests and its waiting",
  async (name) => {
    const host = await lived(name)
    let sent = 0
    const { waitedMs } = await host.check({ network: ({ forward }) => (sent++, forward()) })
    const [{ requests, waitSeconds }] = await planAll({ services: [name], target: 'live', dredd: false, env: {} })
    expect(Math.abs(requests / sent - 1)).toBeLessThan(0.25)
    expect(Math.abs(waitSeconds - waitedMs / 1000)).toBeLessThanOrEqual(61)
  },
)

test.each([
  [
    'a get that is stale for some states only',
    'mintbot',
    'getOrder',
    { status: 'awaiting_payment' },
    'reply_agreement',
  ],
  ['a page with the wrong number', 'mandate', 'listAgents', { page: 1 }, 'paging_consistency'],
] as const)('a default run finds %s', async (_what, name, operationId, fields, check) => {
  const host = await soundHost(name, async (sandbox) => {
    await ACCOUNTS[name]['lived-in'](sandbox)
    if (name === 'mintbot')
      await sandbox.control.payOrder((await createMintbot(optionsOf(sandbox)).listOrders()).items[20].id)
  })
  const network = on(operationId, async (reply) =>
    reply.ok ? Response.json({ ...(await reply.json()), ...fields }) : reply,
  )
  const { findings } = await host.check({ network, select: only(host, /agrees with|pages/) })
  expect(findings).toMatchObject([{ severity: 'failure', operationId, check }])
})
