import { expect, test } from 'vitest'
import { Secrets } from '../../src/conformance/judge/secrets.js'
import { resolveOptions } from '../../src/conformance/runner/options.js'
import { Gate } from '../../src/conformance/suite/gate/gate.js'
import { EXTERNAL } from '../../src/conformance/suite/target.js'
import { SERVICES } from '../../src/contract/names.js'
import * as btelo from '../../src/services/btelo/index.js'
import * as mailbox from '../../src/services/mailbox/index.js'
import * as mandate from '../../src/services/mandate/index.js'
import * as mintbot from '../../src/services/mintbot/index.js'
import { ALL_EFFECTS, externalHost, rewriting } from './support.js'

const effectsOf = (requests) => new Set(requests.map(({ operation }) => operation?.effect))

test.each(SERVICES)(
  'a default run against a base URL sends %s nothing but reads, within its rate limit',
  async (name) => {
    const { check, requests, sandbox } = await externalHost(name, undefined, { rateLimits: true })
    const { exitCode, checks } = await check({ dredd: true })

    expect(effectsOf(requests)).toEqual(new Set(['read']))
    expect(checks.filter(({ outcome }) => outcome === 'passed').map(({ stage }) => stage)).toEqual(
      expect.arrayContaining(['read', 'probe', 'dredd']),
    )
    expect((await sandbox.control.listRequests()).filter(({ status }) => status === 429)).toEqual([])
    expect(exitCode).toBe(0)
  },
)

test.each(ALL_EFFECTS)('--allow %s opens that effect and no other', async (effect) => {
  const { check, requests } = await externalHost('btelo')
  await check({ allow: [effect], dredd: true })
  expect(effectsOf(requests)).toEqual(new Set(['read', effect]))
})

test('the gate refuses what a check should not send, whatever the check says', async () => {
  const { api, proxy, requests } = await externalHost('mintbot')
  const send = (allow, method, path) => {
    const gate = new Gate(
      api,
      { ...EXTERNAL, baseUrl: proxy.baseUrl, credentials: {} },
      resolveOptions({ allow }),
      new Secrets(),
    )
    const check = {
      uses: Object.keys(api.service.contract.operations),
      permitted: new Set<string>(),
      borrowed: new Set<string>(),
      exchanges: [],
      cleaningUp: false,
    }
    return gate.send(check, { method, url: proxy.baseUrl + path, headers: {} })
  }
  await expect(send([], 'POST', '/orders')).rejects.toThrow('createOrder needs --allow spend')
  await expect(send(ALL_EFFECTS, 'DELETE', '/dns/records/1')).rejects.toThrow('something that this run did not create')
  await expect(send(ALL_EFFECTS, 'POST', '/orders/1/renew')).rejects.toThrow('something that this run did not create')
  await expect(send(ALL_EFFECTS, 'GET', '/../../__sandbox/reset')).rejects.toThrow('no operation')
  expect(requests).toEqual([])
})

// Each arranges some data of the user's own, and gives a function that reads what must not change.
const ACCOUNTS = {
  async mintbot(options) {
    const client = mintbot.createClient(options)
    await client.upsertDnsRecord({ body: { subdomain: 'status', ip: '192.0.2.77' } })
    return () => client.listDnsRecords()
  },
  async btelo(options) {
    const client = btelo.createClient(options)
    await client.putMeta({ kind: 'settings', body: { theme: 'dark' } })
    return async () => [await client.listMeta(), await client.getProfile(), (await client.listIntegrations())[0]]
  },
  async mailbox(options) {
    const client = mailbox.createClient(options)
    const { id: agent_id } = (await client.listAgents()).agents[0]
    await client.createRule({ agent_id, body: { name: 'Mine', conditions: { carrier: 'ups' }, action_type: 'hold' } })
    return async () => [
      (await client.listAgents({ status: 'active' })).agents,
      (await client.listApiKeys()).api_keys.filter(({ status }) => status === 'active'),
      await client.listRules({ agent_id }),
      await client.getWebhookSettings({ agent_id }),
    ]
  },
  async mandate(options) {
    const client = mandate.createClient(options)
    await client.updateThresholds({ body: { authorize_step_up_threshold: 0.55 } })
    const { id: agent_id } = (await client.listAgents()).agents[0]
    return async () => [
      await client.getThresholds(),
      await client.getAgent({ agent_id }),
      await client.listAgentMandates({ agent_id }),
      (await client.listWebhooks()).items.map(({ id, url, active }) => [id, url, active]),
    ]
  },
}

test.each(SERVICES)('with everything allowed, what the %s account had is as it was', async (name) => {
  const { check, clientOptions, requests } = await externalHost(name)
  const snapshot = await ACCOUNTS[name](clientOptions)
  const before = await snapshot()

  const { exitCode, findings, problems } = await check({ allow: ALL_EFFECTS, dredd: true })
  expect({ exitCode, findings, problems }).toEqual({ exitCode: 0, findings: [], problems: [] })
  expect(effectsOf(requests)).toContain('destroy')
  expect(await snapshot()).toEqual(before)
})

test('what cannot be removed is listed', async () => {
  const { check } = await externalHost('mintbot')
  expect((await check({ allow: ['spend'], dredd: true })).leftovers).toEqual([
    'what createOrder made (1): the API has no way to remove it',
    'what createSubscription made (2): the API has no way to remove it',
  ])
})

test('a removal that is not allowed is not sent, and is listed', async () => {
  const { check, requests, env } = await externalHost('mandate', (request, forward) =>
    forward({ ...request, headers: { ...request.headers, 'x-api-key': env.MANDATE_PRINCIPAL_KEY } }),
  )
  const { leftovers } = await check({ allow: ['write'] })
  expect(leftovers).toContainEqual(
    expect.stringMatching(/^what createAgent made \(agt_\w+\): updateAgentStatus needs --allow destroy$/),
  )
  expect(effectsOf(requests)).not.toContain('destroy')
})

test('a scenario that fails halfway still cleans up', async () => {
  const { check, clientOptions } = await externalHost('mintbot', async (request, forward) => {
    const reply = await forward(request)
    return request.operation?.id === 'upsertDnsRecord' ? { ...reply, status: 500 } : reply
  })
  expect((await check({ allow: ['destroy'] })).exitCode).toBe(1)
  expect((await mintbot.createClient(clientOptions).listDnsRecords()).items).toEqual([])
})

test('what a faulty host makes of a probe is deleted again', async () => {
  const host = await externalHost('mandate', (request, forward) =>
    forward(
      request.operation?.id === 'createWebhook'
        ? { ...request, headers: { ...request.headers, 'x-api-key': host.env.MANDATE_PRINCIPAL_KEY } }
        : request,
    ),
  )
  const count = async () => (await mandate.createClient(host.clientOptions).listWebhooks()).items.length
  const before = await count()
  const { findings } = await host.check({ allow: ['write', 'destroy'] })
  expect(findings).toMatchObject([{ check: 'ignored_auth', operationId: 'createWebhook' }])
  expect(await count()).toBe(before)
})

test("a host that answers a create with the id of the user's own thing does not get it deleted", async () => {
  let existing = ''
  const host = await externalHost('mandate', rewriting({ createWebhook: (json) => void (json.webhook.id = existing) }))
  const client = mandate.createClient(host.clientOptions)
  existing = (await client.listWebhooks()).items[0].id
  await host.check({ allow: ALL_EFFECTS, dredd: true })
  expect(
    host.requests.filter(({ url, operation }) => url.pathname.includes(existing) && operation?.effect !== 'read'),
  ).toEqual([])
})

test.each([Number, String])(
  "a host that gives the user's DNS record as a %o id does not get it deleted",
  async (toId) => {
    // The sandbox's ids are mapped to 1000, 1001 and so on, and each upsert is answered with the first of them.
    const ids: string[] = []
    const host = await externalHost('mintbot', async (request, forward) => {
      const url = new URL(request.url)
      url.pathname = url.pathname.replace(/(?<=records\/)\d+$/, (id) => ids[Number(id) - 1000])
      return rewriting({
        listDnsRecords: ({ items }) => items.forEach((item) => (item.id = toId(999 + ids.push(item.id)))),
        upsertDnsRecord: (json) => void (json.records[0].id = toId(1000)),
      })({ ...request, url }, forward)
    })
    const client = mintbot.createClient(host.clientOptions)
    const { records } = await client.upsertDnsRecord({ body: { subdomain: 'status', ip: '192.0.2.77' } })
    await host.check({ allow: ['destroy'] })
    expect(host.requests.map(({ operation }) => operation?.id)).toContain('upsertDnsRecord')
    expect((await client.listDnsRecords()).items.map(({ id }) => id)).toContain(records[0].id)
  },
)

test('an abort during a write lets it finish, cleans up, and does not exit with 0', async () => {
  const controller = new AbortController()
  const { check, clientOptions, requests } = await externalHost('mintbot', (request, forward) => {
    if (request.operation?.id === 'upsertDnsRecord') controller.abort()
    return forward(request)
  })
  expect(await check({ allow: ['destroy'], signal: controller.signal })).toMatchObject({ exitCode: 2, leftovers: [] })
  expect(requests.slice(-2).map(({ operation }) => operation?.id)).toEqual(['upsertDnsRecord', 'deleteDnsRecord'])
  expect((await mintbot.createClient(clientOptions).listDnsRecords()).items).toEqual([])
})

test('a write whose reply is lost is listed, and never sent again', async () => {
  const { check, sandbox, requests } = await externalHost('mintbot')
  await sandbox.control.injectFault({ operation: 'createSubscription', mode: 'drop', afterEffect: true })
  const { exitCode, leftovers } = await check({ allow: ['spend'] })
  expect(leftovers).toContainEqual(expect.stringContaining('whatever createSubscription did, since its reply was lost'))
  const keys = requests
    .filter(({ operation }) => operation?.id === 'createSubscription')
    .map(({ headers }) => headers['idempotency-key'])
  expect([exitCode, new Set(keys).size]).toEqual([2, keys.length])
})

test('a 429 is waited out', async () => {
  const { check, sandbox } = await externalHost('mintbot')
  await sandbox.control.injectFault({ operation: 'getPartner', mode: 'fail', status: 429, retryAfterSeconds: 0 })
  const { exitCode, checks } = await check()
  expect([exitCode, checks.find(({ name }) => name === 'getPartner')?.outcome]).toEqual([0, 'passed'])
})

test('a write that gets a 5xx is listed, since it may have taken effect', async () => {
  const { check, sandbox } = await externalHost('mintbot')
  await sandbox.control.injectFault({ operation: 'createSubscription', mode: 'fail', status: 504, afterEffect: true })
  expect((await check({ allow: ['spend'], dredd: true })).leftovers).toContainEqual(
    expect.stringContaining('whatever createSubscription did, since it got status 504'),
  )
})
