import { execFile, spawnSync } from 'node:child_process'
import { createHmac } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import { curlSample } from '../../scripts/docs/samples/curl.js'
import { typescriptSample } from '../../scripts/docs/samples/typescript.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { SERVICES, type ServiceName } from '../../src/contract/names.js'
import { exampleParams } from '../../src/spec/examples.js'
import { program, scratchFolder } from '../support/cli.js'
import { serve } from '../support/server.js'
import { lacks } from '../support/tools.js'

const run = promisify(execFile)
const apis = await Promise.all(SERVICES.map((name) => loadSuite(name)))
const everyOperation = apis.flatMap((api) =>
  [...api.spec.operations.values()].map((operation) => [api, operation] as const),
)

function find(service: ServiceName, id: string) {
  return everyOperation.find(([{ name }, operation]) => name === service && operation.id === id)!
}

describe('TypeScript samples', () => {
  it('all compile against the real clients', async () => {
    const folder = await scratchFolder()
    mkdirSync(join(folder, 'docs'))
    for (const [api, operation] of everyOperation) {
      const page = join(folder, 'docs', `${api.name}-${operation.id}.md`)
      writeFileSync(page, `\`\`\`ts\n${await typescriptSample(api, operation)}\n\`\`\`\n`)
    }
    const { stdout } = await run(process.execPath, [program('check-doc-examples'), folder])
    expect(stdout).toBe(`${everyOperation.length} examples compile.\n`)
  })

  it.each([
    ['loop over pages', 'mintbot', 'listOrders', /for await \(const order of client\.listOrders\(\)\)/],
    ['loop over a stream', 'btelo', 'createChatCompletion', /stream: true[^]*for await \(const event of events\)/],
    ['read an upload from disk', 'mailbox', 'sendMail', /new File\(\s*\[await readFile\('[\w-]+\.pdf'\)\]/],
    ['save a download', 'btelo', 'createSpeech', /await writeFile\(\s*'reply\.mp3'/],
    ['use the option for a header', 'mailbox', 'requestAction', /\{ instructionsVersion: \d+ \}/],
    ['name only the credential in use', 'mandate', 'listAgents', /\(\{\s*principalKey: [\w.]+,\s*\}\)/],
    ['name none for a public operation', 'btelo', 'getJwks', /createClient\(\)/],
  ] as const)('%s', async (_, service, id, pattern) => {
    expect(await typescriptSample(...find(service, id))).toMatch(pattern)
  })
})

describe.skipIf(lacks('curl', 'openssl'))('curl samples', () => {
  /** Runs a sample, aimed at a loopback server, and gives the request that arrived. */
  async function send(service: ServiceName, id: string, variables: Record<string, string>, folder?: string) {
    const cwd = folder ?? (await scratchFolder())
    const { origin, requests } = await serve((_, response) => response.end('the reply'))
    const script = await curlSample(...find(service, id), origin)
    expect(script).toMatch(new RegExp(`^curl (-\\S+ |[A-Z]+ )*'?${origin}/`, 'm'))
    await run('sh', ['-eu', '-c', script], { cwd, env: { PATH: process.env.PATH, ...variables } })
    return requests[0]!
  }

  it('all parse, hold no stand-in credential, and are the same in every build', async () => {
    const build = () => Promise.all(everyOperation.map(([api, operation]) => curlSample(api, operation)))
    const samples = await build()
    // With -n, the shell runs nothing.
    expect(spawnSync('sh', ['-n'], { input: samples.join('\n'), encoding: 'utf8' })).toMatchObject({ status: 0 })
    expect(samples.filter((sample) => /not-a-real|api-quartet/.test(sample))).toEqual([])
    expect(await build()).toEqual(samples)
  })

  it('send the example, the key from the environment, and a new idempotency key each time', async () => {
    const variables = { MINTBOT_API_KEY: `mo_live_$it's "odd"` }
    const [first, second] = [
      await send('mintbot', 'createOrder', variables),
      await send('mintbot', 'createOrder', variables),
    ]
    const [{ spec }, operation] = find('mintbot', 'createOrder')
    expect(first).toMatchObject({ method: 'POST', url: '/orders' })
    expect(first.headers.authorization).toBe(`Bearer ${variables.MINTBOT_API_KEY}`)
    expect(JSON.parse(String(first.body))).toEqual(exampleParams(spec.document, operation).body)
    expect(first.headers['idempotency-key']).not.toBe(second.headers['idempotency-key'])
  })

  it('put an idempotency key in the body where the vendor reads it there', async () => {
    const { body } = await send('mandate', 'authorizeTransaction', { MANDATE_PRINCIPAL_KEY: 'mdt_test_1' })
    expect(JSON.parse(String(body)).idempotency_key).toMatch(/^[\da-f]{32}$/)
  })

  it('sign a request in the shell', async () => {
    const { headers } = await send('btelo', 'getProfile', { BTELO_INTEGRATION_ID: 'shop', BTELO_SECRET: 'bti_1' })
    const signature = createHmac('sha256', 'bti_1').update(`shop:${headers['btelo-ts']}`).digest('hex')
    expect(headers).toMatchObject({ 'btelo-key-id': 'shop', 'btelo-sign': signature.slice(0, 16) })
  })

  it('upload a file', async () => {
    const folder = await scratchFolder()
    writeFileSync(join(folder, 'lease-notice.pdf'), '%PDF-1.4')
    const { body, headers } = await send('mailbox', 'sendMail', { MAILBOX_API_KEY: 'sk_agent_1' }, folder)
    const form = await new Response(body, { headers: { 'content-type': headers['content-type']! } }).formData()
    expect(await (form.get('document') as File).text()).toBe('%PDF-1.4')
    expect(form.get('recipient_city')).toBe('Boise')
    expect(headers['x-mailbox-md-version']).toBe('1')
  })

  it('save a download', async () => {
    const folder = await scratchFolder()
    const { headers } = await send('btelo', 'createSpeech', { BTELO_USER_TOKEN: 'jwt', BTELO_PRODUCT: 'app' }, folder)
    expect(headers).toMatchObject({ authorization: 'Bearer jwt', 'btelo-product': 'app' })
    expect(readFileSync(join(folder, 'reply.mp3'), 'utf8')).toBe('the reply')
  })
})
