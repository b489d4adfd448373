import { expect, test } from 'vitest'
import { describeUnlearned } from '../../../src/conformance/learn/unlearned.js'
import { compileAtRunTime } from '../../../src/overlay/validators.js'
import { loadSpec } from '../../../src/spec/load.js'
import { withPartsMoved } from '../../../src/spec/moved.js'
import { judged } from '../judged.js'
import { externalHost, rewriting } from '../support.js'
import { example } from '../traffic/support.js'
import { learn, learnFrom } from './support.js'

const withJson = (reply, body) => ({ ...reply, body: Buffer.from(JSON.stringify(body)) })
const schemasOf = (document) => document.components.schemas

test('a wrapper is one action, and leaves the schema inside as it was', async () => {
  const reply = { item: example('mailbox', 'getInboundItem') }
  const { overlay, document } = await learnFrom('mailbox', [await judged('mailbox', 'getInboundItem', 200, reply)])
  expect(overlay.actions).toEqual([
    {
      target: "$.paths['/v1/inbound-items/{id}'].get.responses['200']",
      description: 'In getInboundItem, the host has at /item what the contract has at the top.',
      update: { 'x-moved': { '': '/item' } },
    },
  ])
  const moved = schemasOf(withPartsMoved(document))
  expect(moved).toMatchObject(schemasOf(loadSpec('mailbox').document))
  expect(moved.GetInboundItemReply.properties.item.$ref).toMatch(/InboundItemDetails$/)
})

test('a moved list keeps its schema and its paging, and another use of its items keeps their id', async () => {
  const { packages, pagination } = example('mailbox', 'listPackages')
  const reply = { items: packages.map(({ package_id: id, ...rest }) => ({ id, ...rest })), total: pagination.total }
  const moved = withPartsMoved(
    (await learnFrom('mailbox', [await judged('mailbox', 'listPackages', 200, reply)])).document,
  )
  expect(moved.paths['/v1/packages'].get['x-paging']).toMatchObject({ items: '/items', total: '/total', itemId: '/id' })
  const { PackageSummary, ListPackagesPackageSummary, Pagination } = schemasOf(moved)
  const { package_id, ...others } = PackageSummary.properties
  expect(ListPackagesPackageSummary.properties).toEqual({ id: package_id, ...others })
  expect(Pagination.required).toContain('has_more')
  expect(compileAtRunTime(moved).responses.listPackages[200]['application/json'](reply)).toBe(true)
})

test('a field that was only seen as null takes the type that its name has elsewhere, and refuses nothing', async () => {
  const partner = { ...example('mintbot', 'getPartner'), credit_usd: null, nickname: null }
  const { document } = await learnFrom('mintbot', [await judged('mintbot', 'getPartner', 200, partner)])
  expect(schemasOf(document).Partner.properties).toMatchObject({
    credit_usd: { anyOf: [{ type: ['number', 'null'] }, {}] },
    nickname: { anyOf: [{}, {}] },
  })
})

test('a new value of an enum is added to it, and a null list stays a list', async () => {
  const page = example('mailbox', 'listMail')
  const withStatus = (status) => ({ ...page, outbound_mail: [{ ...page.outbound_mail[0], status }] })
  const seen = [withStatus('quarantined'), { ...page, outbound_mail: null }]
  const { document } = await learnFrom(
    'mailbox',
    await Promise.all(seen.map((each) => judged('mailbox', 'listMail', 200, each))),
  )
  const isValid = compileAtRunTime(document).responses.listMail[200]['application/json']
  expect([...seen, withStatus('other'), { ...page, outbound_mail: [1] }].map((each) => isValid(each))).toEqual([
    true,
    true,
    false,
    false,
  ])
})

test('errors in another envelope stay failures where they are documented, unless failures are learned', async () => {
  const { settings } = await externalHost('mandate', async (request, forward) => {
    const reply = await forward(request)
    return reply.status < 400 ? reply : withJson(reply, { detail: 'No.' })
  })
  const failuresIn = ({ findings }) => findings.filter(({ severity }) => severity === 'failure').length
  const first = await learn(settings)
  expect(failuresIn(first)).toBeGreaterThan(40)
  expect(failuresIn(await learn({ ...settings, overlays: [first.file] }))).toBe(failuresIn(first))
  expect(describeUnlearned(first.causes, first.learned, false)).toEqual([
    expect.stringMatching(/^Not learned: other_shape:detail\. .*--learn-failures/),
  ])

  const followed = await learn(settings, true)
  expect((await learn({ ...settings, overlays: [followed.file] })).findings).toEqual([])
})

test('nothing is learned from the echo of a probe', async () => {
  const { settings } = await externalHost('mailbox', async (request, forward) => {
    const reply = await forward(request)
    const limit = request.url.searchParams.get('limit')
    if (request.operation?.id === 'listAgents' && reply.status === 400) {
      request.url.searchParams.delete('limit')
      const page = await forward(request)
      return page.status === 200 ? withJson(page, { ...JSON.parse(page.body), limit }) : page
    }
    return request.operation?.id === 'listMailboxes' && reply.status === 400 && limit
      ? withJson(reply, { ...JSON.parse(reply.body), received_value: limit })
      : reply
  })
  const { overlay } = await learn(settings, true)
  expect(overlay.actions.map(({ update }) => update)).toMatchObject([{ received_value: { anyOf: [{}, {}] } }])
  expect(JSON.stringify(overlay)).not.toContain('"type"')
})

test('a field that holds a secret is not learned, and is named', async () => {
  const host = await externalHost(
    'mintbot',
    rewriting({
      getPartner: (json) =>
        void Object.assign(json, { signing_secret: 'whsec_1234567', caller: host.env.MINTBOT_API_KEY }),
    }),
  )
  const { overlay, causes, learned } = await learn(host.settings)
  expect(overlay).toBeUndefined()
  expect(describeUnlearned(causes, learned, false)).toEqual([
    expect.stringMatching(/Partner.signing_secret.*Partner.caller.*secret/),
  ])
})

test('a learned status has neither the codes nor the example of another', async () => {
  const refusal = { error: 'gone', message: 'Gone.', status: 429, request_id: 'req_1' }
  const { document } = await learnFrom('mandate', [await judged('mandate', 'getAgent', 429, refusal)])
  expect(document.paths['/agents/{agent_id}'].get.responses[429]).toEqual({
    description: 'A status that the host was seen to use.',
    'x-evidence': 'inferred',
    content: { 'application/json': { schema: { $ref: '#/components/schemas/ErrorResponse' } } },
  })
})

test('given an overlay, only what is still missing is learned, and a move that the host has undone is taken back', async () => {
  const changes = {
    listTiers: ({ tiers }, reply) => withJson(reply, { rows: tiers }),
    getAiQuota: (json) => void (json.note = 'a'),
  }
  const { settings } = await externalHost('btelo', rewriting(changes))
  const first = await learn(settings)
  delete changes.listTiers
  changes.getAiQuota = (json) => void (json.note = 1)
  const second = await learn({ ...settings, overlays: [first.file] })
  expect(second.overlay.actions).toMatchObject([
    { target: expect.stringMatching(/x-moved'\]\['\/tiers'\]$/), remove: true },
    { target: '$.components.schemas.AiQuota.properties.note.anyOf[0]', update: { type: ['string', 'number'] } },
  ])
  expect((await learn({ ...settings, overlays: [first.file, second.file] })).findings).toEqual([])
})

test('a documented reply in a wrapper is one failure, which only --learn-failures follows', async () => {
  const { settings } = await externalHost('mintbot', async (request, forward) => {
    const reply = await forward(request)
    return reply.status < 300 ? withJson(reply, { data: JSON.parse(reply.body) }) : reply
  })
  const plain = await learn(settings)
  expect([plain.causes.map(({ id, severity }) => [id, severity]), plain.overlay]).toEqual([
    [['misplaced:wrapped:data', 'failure']],
    undefined,
  ])

  const { overlay, file } = await learn(settings, true)
  expect(new Set(overlay.actions.map(({ update }) => JSON.stringify(update)))).toEqual(
    new Set(['{"x-moved":{"":"/data"}}']),
  )
  expect((await learn({ ...settings, overlays: [file] })).findings).toEqual([])
})

test('a new field may be null if its namesake may', async () => {
  const partner = { ...example('mintbot', 'getPartner'), panel_url: 'https://example.com' }
  const { document } = await learnFrom('mintbot', [await judged('mintbot', 'getPartner', 200, partner)])
  expect(schemasOf(document).Partner.properties.panel_url.anyOf).toEqual([{ type: ['null', 'string'] }, {}])
})
