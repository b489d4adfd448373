import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { conform } from '../../src/conformance/index.js'
import * as mandate from '../../src/services/mandate/index.js'
import { scratchFolder } from '../support/cli.js'
import { serve } from '../support/server.js'
import { externalHost, rewriting } from './support.js'

const checkServer = async (origin: string, more = {}) => {
  const report = await conform({
    services: ['mintbot'],
    baseUrl: origin,
    env: { MINTBOT_API_KEY: 'mo_live_test' },
    dredd: false,
    ...more,
  })
  return { ...report.services[0], exitCode: report.exitCode }
}

test('a wrong type, a missing field and an undeclared status are each reported with operation and pointer', async () => {
  const { check } = await externalHost(
    'mintbot',
    rewriting({
      getSettings: (json) => void (json.domain.subdomain_pad_width = '3'),
      getPartner: (json) => void delete json.email,
      getCatalog: () => ({ status: 203 }),
    }),
  )
  const { exitCode, findings, checks } = await check({ dredd: true })

  expect(exitCode).toBe(1)
  expect(findings).toMatchObject([
    {
      operationId: 'getPartner',
      pointer: '/email',
      check: 'response_schema_conformance',
      expected: 'a value',
      received: 'nothing',
    },
    { operationId: 'getSettings', pointer: '/domain/subdomain_pad_width', expected: 'integer', received: 'string' },
    { operationId: 'getCatalog', pointer: '', check: 'status_code_conformance', received: 'status 203' },
  ])
  const failedReplays = checks.filter(({ stage, outcome }) => stage === 'dredd' && outcome === 'failed')
  expect(failedReplays.map(({ name }) => name)).toEqual(['getPartner', 'getSettings', 'getCatalog'])
})

test('a new field and a mismatch with an inferred shape are drift, which fails only a strict run', async () => {
  const { check } = await externalHost(
    'mandate',
    rewriting({
      getThresholds: (json) => void (json.edited_by = 'someone'),
      listAgents: (json) => void json.agents.forEach((agent) => (agent.nickname = 1)),
    }),
  )
  const lenient = await check()
  expect(lenient.exitCode).toBe(0)
  expect(lenient.findings).toMatchObject([
    { severity: 'drift', operationId: 'listAgents', pointer: '/agents/0/nickname' },
    { severity: 'drift', operationId: 'getThresholds', pointer: '/edited_by', received: 'string' },
  ])
  expect((await check({ strict: true })).exitCode).toBe(1)

  const inferred = await externalHost('btelo', rewriting({ listTiers: (json) => void (json.tiers = 'none') }))
  expect(await inferred.check()).toMatchObject({
    exitCode: 0,
    findings: [{ severity: 'drift', evidence: 'inferred', pointer: '/tiers' }],
  })
})

test('a skipped check says why, and its operation does not count as checked', async () => {
  const { check } = await externalHost('mintbot')
  const { checks, coverage, operations, exitCode } = await check()
  expect([exitCode, coverage]).toEqual([0, { checked: 6, specified: 12 }])
  expect(checks.find(({ name }) => name === 'getOrder')).toMatchObject({
    outcome: 'skipped',
    reason: 'no list showed an id for it; give --id id=…',
  })
  // Its probes did run, but a refusal shows nothing of its reply.
  expect(operations.find(({ operationId }) => operationId === 'getOrder')).toMatchObject({
    checked: false,
    outcome: 'unchecked',
  })
  expect(checks.filter(({ outcome, reason }) => outcome === 'skipped' && !reason)).toEqual([])
})

test('an id that no list shows can be given', async () => {
  const { check, env, sandbox, clientOptions } = await externalHost('btelo')
  const me = await sandbox.fetch(`${clientOptions.baseUrl}/api/oauth/userinfo`, {
    headers: { authorization: `Bearer ${env.BTELO_USER_TOKEN}` },
  })
  const signedOnly = { BTELO_INTEGRATION_ID: env.BTELO_INTEGRATION_ID, BTELO_SECRET: env.BTELO_SECRET }
  const outcomeWith = async (ids) =>
    (await check({ env: signedOnly, ids })).checks.find(({ name }) => name === 'getSubscription')

  expect(await outcomeWith({})).toMatchObject({ outcome: 'skipped', reason: expect.stringContaining('--id user_id=') })
  expect(await outcomeWith({ user_id: (await me.json()).sub })).toMatchObject({ outcome: 'passed' })
})

test('without credentials, nothing is sent and the variable is named', async () => {
  const { check, requests } = await externalHost('mintbot')
  expect(await check({ env: {} })).toMatchObject({
    exitCode: 2,
    problems: ['there are no credentials: set MINTBOT_API_KEY'],
  })
  expect(requests).toEqual([])
})

test('refused credentials end the run with 2', async () => {
  const { check } = await externalHost('mintbot')
  const { exitCode, problems } = await check({ env: { MINTBOT_API_KEY: 'mo_live_wrong' } })
  expect([exitCode, problems]).toEqual([
    2,
    ['the host refused the credentials: listOrders got status 401 "invalid_api_key"'],
  ])
})

test('a host that forbids every secured operation does not conform on its public ones alone', async () => {
  const forbidden = {
    status: 403,
    headers: { 'content-type': 'application/json' },
    body: Buffer.from('{"error":"No.","reason":"insufficient_scope"}'),
  }
  const { check } = await externalHost('mailbox', async (request, forward) =>
    request.operation?.security.length ? forbidden : forward(request),
  )
  expect(await check()).toMatchObject({ exitCode: 2, problems: ['no operation that needs credentials succeeded'] })
})

test('an unreachable host ends the run with 2', async () => {
  const { origin, stop } = await serve(() => {})
  await stop()
  expect(await checkServer(origin)).toMatchObject({ exitCode: 2, problems: [expect.stringContaining('ECONNREFUSED')] })
})

test('a host that dies midway ends the run with 2', async () => {
  const host = await externalHost('mintbot', async (request, forward) => {
    if (host.requests.length === 8) await host.proxy.close()
    return forward(request)
  })
  const { exitCode, coverage } = await host.check({ dredd: true })
  expect(exitCode).toBe(2)
  expect(coverage.checked).toBeGreaterThan(0)
})

test('a host that answers everything with a web page does not conform', async () => {
  const { origin } = await serve((_request, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<p>Hello'),
  )
  const { exitCode, findings } = await checkServer(origin)
  expect(exitCode).toBe(1)
  expect(new Set(findings.map(({ check }) => check))).toEqual(
    new Set(['content_type_conformance', 'ignored_auth', 'negative_data_rejection', 'unknown_id_rejection']),
  )
})

test('a stalled reply is cut off, and the run gives up after three', async () => {
  const { origin, requests } = await serve((_request, response) => response.writeHead(200).write('{'))
  const { exitCode, problems } = await checkServer(origin, { timeoutMs: 500 })
  expect([exitCode, problems[0], requests.length]).toEqual([2, 'listOrders: the reply was cut off after 0.5 s', 3])
})

test('an endless reply is cut off', async () => {
  const { origin } = await serve((_request, response) => {
    const pour = (error?: Error | null) => void (error || response.write(Buffer.alloc(1 << 20), pour))
    pour()
  })
  expect(await checkServer(origin)).toMatchObject({
    exitCode: 2,
    problems: expect.arrayContaining(['listOrders: the reply was cut off at 32 MiB']),
  })
})

test('a redirect is a finding, and is not followed', async () => {
  const elsewhere = await serve((_request, response) => response.end())
  const { origin } = await serve((_request, response) => response.writeHead(307, { location: elsewhere.origin }).end())
  expect((await checkServer(origin)).exitCode).toBe(1)
  expect(elsewhere.requests).toEqual([])
})

test("a secret that spells part of the report's own words changes no verdict", async () => {
  const { check } = await externalHost(
    'mintbot',
    rewriting({ getPartner: (json) => void Object.assign(json, { id: 'one', conform: 1, sort_key: 'conform' }) }),
  )
  const { exitCode, verdict, findings } = await check()
  expect([exitCode, verdict]).toEqual([1, 'does not conform'])
  expect(findings[0]).toMatchObject({ check: 'response_schema_conformance', received: 'string' })
  expect(findings.map(({ pointer }) => pointer)).toEqual(['/id', '/*', '/sort_key'])
})

test('where the spec guesses a refusal or a paging parameter, a host that differs still conforms', async () => {
  const { check, clientOptions } = await externalHost('mandate', async (request, forward) => {
    if (request.operation?.id === 'listWebhooks') request.url.searchParams.delete('cursor')
    const reply = await forward(request)
    const isUnknown = request.operation?.id === 'listAgentMandates' && reply.status === 404
    return isUnknown ? { ...reply, status: 200, body: Buffer.from('{"mandates":[],"total":0}') } : reply
  })
  for (const path of ['a', 'b']) {
    const body = { url: `https://example.com/${path}`, event_types: ['trust.promotion'] }
    await mandate.createClient(clientOptions).createWebhook({ body })
  }
  expect(await check()).toMatchObject({
    exitCode: 0,
    findings: [
      { check: 'paging_consistency', severity: 'drift', operationId: 'listWebhooks' },
      { check: 'unknown_id_rejection', severity: 'drift', operationId: 'listAgentMandates' },
    ],
  })

  const btelo = await externalHost('btelo', async (request, forward) => {
    const reply = await forward(request)
    return request.operation?.id === 'getSubscription' && reply.status === 401 ? { ...reply, status: 400 } : reply
  })
  const { exitCode, checks } = await btelo.check()
  expect([exitCode, checks.find(({ name }) => name === 'getSubscription without credentials')?.outcome]).toEqual([
    0,
    'skipped',
  ])
})

test('a new field that changes from read to read fails no scenario', async () => {
  let version = 0
  const { check } = await externalHost('btelo', rewriting({ getProfile: (json) => void (json.version = version++) }))
  const { exitCode, checks } = await check({ allow: ['destroy'] })
  expect([exitCode, checks.find(({ name }) => name.startsWith('a profile keeps'))?.outcome]).toEqual([0, 'passed'])
})

test('when Dredd cannot run, the report still comes out, with what was left behind', async () => {
  const { check } = await externalHost('mintbot')
  vi.stubEnv('TMPDIR', join(await scratchFolder(), 'missing'))
  onTestFinished(() => void vi.unstubAllEnvs())
  const { exitCode, problems, leftovers } = await check({ dredd: true, allow: ['spend'] })
  expect([exitCode, problems, leftovers.length]).toEqual([
    2,
    [expect.stringMatching(/^Dredd could not run: ENOENT/)],
    2,
  ])
})
