import { readFile } from 'node:fs/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { codeBlocksOf } from '../../../scripts/docs/examples.js'
import { conform } from '../../../src/conformance/index.js'
import { SERVICES } from '../../../src/contract/names.js'
import { repairSpecs } from '../../../src/overlay/index.js'
import { startSandbox } from '../../../src/sandbox/index.js'
import * as mintbot from '../../../src/services/mintbot/index.js'
import { runCli, startCli } from '../../support/cli.js'
import { ORDER, startProxyCommand } from '../traffic/support.js'
import { writeOverlay } from './support.js'

const success = (path, method = 'get', status = 200) => `$.paths['${path}'].${method}.responses['${status}']`
const REPAIRS = [
  { target: success('/orders'), update: { 'x-moved': { '/items': '/orders', '/items/*/id': '/items/*/order_id' } } },
  { target: success('/partner'), update: { 'x-moved': { '': '/partner' } } },
  { target: "$.webhooks['order.paid'].post.requestBody", update: { 'x-moved': { '/currency': '/currency_code' } } },
  { target: '$.components.schemas.OrderRequest.properties.external_id', update: { pattern: '^[^!]*$' } },
  {
    target: '$.paths',
    update: {
      '/quota': {
        get: {
          operationId: 'getQuota',
          responses: {
            200: {
              description: 'It.',
              content: { 'application/json': { schema: { type: 'object' }, example: { used: 3 } } },
            },
          },
        },
      },
    },
  },
]

async function repairedSandbox() {
  const file = await writeOverlay(REPAIRS)
  const sandbox = await startSandbox('mintbot', { overlays: [file] })
  onTestFinished(() => sandbox.close())
  const client = mintbot.createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, validate: 'off' })
  return { file, sandbox, client, env: { MINTBOT_API_KEY: sandbox.credentials.apiKey } }
}

test('a sandbox moves the parts of replies and events, validates by the overlay, and owns up to what it lacks', async () => {
  const { sandbox, client } = await repairedSandbox()
  const { id } = await client.createOrder({ body: ORDER })
  await sandbox.control.payOrder(id)
  expect((await client.listOrders()).orders[0]).toMatchObject({ order_id: id })
  const { payload } = (await sandbox.control.listDeliveries()).find(({ type }) => type === 'order.paid')
  expect([payload.currency, payload.currency_code]).toEqual([undefined, expect.any(String)])

  await expect(client.createOrder({ body: { ...ORDER, external_id: 'no!' } })).rejects.toMatchObject({ status: 422 })
  const added = await fetch(`${sandbox.baseUrl}/quota`, {
    headers: { authorization: `Bearer ${sandbox.credentials.apiKey}` },
  })
  expect([added.status, await added.text()]).toEqual([501, expect.stringContaining('does not implement getQuota')])
})

test.each(['sandbox', 'mock'] as const)(
  'with an overlay, conform finds its own %s sound',
  { timeout: 120_000 },
  async (target) => {
    const { services } = await conform({ services: ['mintbot'], target, overlays: [await writeOverlay(REPAIRS)] })
    // The added operation declares no refusal, and only the mock has it.
    const drift = target === 'mock' ? ['status:401'] : ['missing_route']
    expect([services[0].verdict, services[0].causes.map(({ id }) => id)]).toEqual(['conforms', drift])
  },
)

test('validators that are compiled at run time change no outcome', { timeout: 120_000 }, async () => {
  const overlays = [await writeOverlay({ overlay: '1.0.0', 'x-service': 'mandate', actions: [] })]
  const outcomesOf = async (options) =>
    (await conform({ services: ['mandate'], dredd: false, ...options })).services[0].checks.map(({ name, outcome }) => [
      name,
      outcome,
    ])
  expect(await outcomesOf({ overlays })).toEqual(await outcomesOf({}))
})

test('call, proxy and the sandbox command take --overlay', async () => {
  const { file, sandbox, env } = await repairedSandbox()
  const proxy = await startProxyCommand('mintbot', sandbox.baseUrl, ['--overlay', file, '--strict'])
  const call = (...flags) => runCli(['call', 'mintbot', 'getPartner', '--base-url', proxy.baseUrl, ...flags], env)
  expect(await call('--overlay', file)).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringContaining('"partner"'),
  })
  expect((await call()).stderr).toContain('drift:')
  expect(await proxy.stop()).toMatchObject({ code: 0, findings: [] })

  const cli = startCli(['sandbox', 'mintbot', 'btelo', '--port', '0', '--overlay', file])
  await cli.printed('Ready')
  const [, baseUrl] = /MINTBOT_BASE_URL=(\S+)/.exec(cli.output.stdout)
  expect(
    await mintbot.createClient({ baseUrl, apiKey: env.MINTBOT_API_KEY, validate: 'off' }).getPartner(),
  ).toHaveProperty('partner')
})

const HEAD = 'overlay: 1.1.0\nactions:\n'
const onPartner = (update) =>
  `${HEAD}  - target: $.components.schemas.Partner.properties\n    update:\n      ${update}\n`

test.each([
  ['no overlay', 'a: 1\n', /:1: An overlay needs/],
  ['broken YAML', `${HEAD}  - target: [\n`, /:\d: /],
  ['an action without a change', `${HEAD}  - target: $.info\n`, /:3: An action needs/],
  ['a target that is no JSONPath', `${HEAD}  - target: paths.x\n    remove: true\n`, /:3: The target is not JSONPath/],
  ['a link to another file', onPartner("plan: { $ref: 'https://example.com/plan.yaml' }"), /:5: .*fetches nothing/],
  ['an unknown type', onPartner('plan: { type: text }'), /:5: This is no JSON Schema/],
  ['a broken pattern', onPartner("plan: { pattern: '(' }"), /:5: This is no regular expression/],
  ['an alias that holds itself', onPartner('plan: &a { items: *a }'), /:1: Its aliases/],
  [
    'an operation without a name',
    `${HEAD}  - target: $.paths\n    update:\n      /a:\n        get: { responses: {} }\n`,
    /:6: .*operationId/,
  ],
  [
    'a move of two steps',
    `${HEAD}  - target: ${success('/orders')}\n    update:\n      x-moved: { /items: /a/b }\n`,
    /:5: A move renames/,
  ],
  [
    'the name of another service',
    `x-service: btelo\n${HEAD}  []`,
    /:1: This overlay is for btelo, and not for mintbot/,
  ],
  [
    "another service's targets",
    `${HEAD}  - target: $.components.schemas.AiQuota\n    update: { title: a }\n`,
    /:3: This overlay is for btelo/,
  ],
])('a file with %s is refused with its line', async (_name, text, message) => {
  const file = await writeOverlay(text)
  const error = await repairSpecs(['mintbot'], [file]).catch((each) => each)
  expect([error.name, error.message]).toEqual(['UsageError', expect.stringMatching(message)])
  expect(error.message.startsWith(file)).toBe(true)
})

test('an action whose target is gone, or whose change is there already, is a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const file = await writeOverlay([
    { target: '$.components.schemas.Gone', update: { title: 'a' } },
    { target: '$.components.schemas.Partner', update: { type: 'object', required: ['id'] } },
    { target: success('/partner'), update: { 'x-moved': { '/gone': '/away' } } },
    { target: '$.components.schemas.Partner', update: { title: 'Applied' } },
  ])
  const { mintbot: document } = await repairSpecs(SERVICES, [file])
  expect(document.components.schemas.Partner.title).toBe('Applied')
  expect(warn.mock.calls.flat()).toEqual(
    [/matches nothing/, /has this change already/, /nothing at \/gone/].map((each) => expect.stringMatching(each)),
  )
})

test.each([
  [
    'JSON with tabs',
    JSON.stringify(
      { overlay: '1.0.0', actions: [{ target: '$.components.schemas.Partner', update: { title: 'É' } }] },
      null,
      '\t',
    ),
  ],
  [
    'UTF-16 with CRLF',
    Buffer.from(
      `\ufeff${HEAD}  - target: $.components.schemas.Partner\n    update: { title: É }\n`.replaceAll('\n', '\r\n'),
      'utf16le',
    ),
  ],
])('an overlay may be %s', async (_name, content) => {
  const { mintbot: document } = await repairSpecs(['mintbot'], [await writeOverlay(content)])
  expect(document.components.schemas.Partner.title).toBe('É')
})

test("the manual's own overlay applies without a warning", async () => {
  const warn = vi.spyOn(console, 'warn')
  onTestFinished(() => warn.mockRestore())
  const { code } = codeBlocksOf(await readFile('docs/repairing.md', 'utf8')).find((each) =>
    each.code.startsWith('overlay:'),
  )
  const { btelo } = await repairSpecs(SERVICES, [await writeOverlay(code)])
  expect([btelo.paths['/api/v1/regions'].get['x-effect'], warn.mock.calls]).toEqual(['read', []])
})
