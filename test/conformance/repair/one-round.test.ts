import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createServiceClient } from '../../../src/client/create-client.js'
import { SERVICES } from '../../../src/contract/names.js'
import { collect, example } from '../../client/support.js'
import { compile, generated, load } from '../../generator/support.js'
import { rewriterFor, SEEDS } from '../rewriting-host.js'
import { ACCOUNTS } from '../sound-accounts/accounts.js'
import { ALL_EFFECTS, externalHost } from '../support.js'
import { learn } from './support.js'

/** A lived-in sandbox as a vendor's host. It keeps its successful JSON replies, as they go out. */
async function recordingHost(name, rewrite, options = {}) {
  const replies = []
  const host = await externalHost(
    name,
    async (request, forward) => {
      const reply = await forward(request)
      if (!request.operation || reply.headers['content-type'] !== 'application/json') return reply
      const { status, text } = rewrite?.(request.operation.id, reply.status, reply.body.toString()) ?? {
        ...reply,
        text: reply.body.toString(),
      }
      if (status < 300) replies.push({ request, status, text })
      return { ...reply, status, body: Buffer.from(text) }
    },
    options,
  )
  await ACCOUNTS[name]['lived-in'](host.sandbox)
  return { ...host, replies }
}

async function expectSilence(name, { createClient }, { replies, clientOptions }) {
  expect(replies.length).toBeGreaterThan(10)
  for (const { request, status, text } of replies) {
    const fetch = async () => new Response(text, { status, headers: { 'content-type': 'application/json' } })
    const { id } = request.operation
    const call = createClient({ ...clientOptions, fetch, validate: 'strict' })[id](example(name, id).params)
    expect.soft(await call.then(() => '', String), id).toBe('')
  }
}

/** Each loop, over the smallest pages, must give as many items as the stock client gets from a plain sandbox. */
async function expectWholeLoops({ createClient }, host, plain) {
  const stock = createServiceClient(host.api.service, plain.clientOptions)
  const client = createClient({ ...host.clientOptions, baseUrl: host.proxy.baseUrl, validate: 'strict' })
  for (const { id, paging, parameters } of Object.values(host.api.service.contract.operations)) {
    if (!paging || parameters.some((each) => each.required || each.requiredWith)) continue
    const params = paging.sizeParameter ? { [paging.sizeParameter]: 1 } : {}
    expect.soft((await collect(client[id](params))).length, id).toBe((await collect(stock[id]())).length)
  }
}

test.each(SERVICES.flatMap((name) => SEEDS.map((seed) => [name, seed] as const)))(
  'one round of learning repairs the contract for a %s host that differs from our guesses (seed %i)',
  { timeout: 180_000 },
  async (name, seed) => {
    const plain = await recordingHost(name, undefined)
    const { rewrite } = rewriterFor(plain.api, seed)
    const host = await recordingHost(name, rewrite)
    const options = { ...host.settings, allow: ALL_EFFECTS }
    const { file, findings, overlay } = await learn(options)
    if (!file) return expect(findings).toEqual([])

    const again = await learn({ ...options, overlays: [file] })
    expect([again.findings, again.problems, again.overlay]).toEqual([[], [], undefined])

    const folder = await generated(name, overlay.actions)
    expect(compile([join(folder, 'index.ts'), join(folder, 'methods.ts')]).errors).toBe('')
    const client = await load(folder)
    await expectSilence(name, client, host)
    await expectWholeLoops(client, host, host)

    const sandbox = await recordingHost(name, undefined, { overlays: [file] })
    await expectWholeLoops(client, sandbox, plain)
    expect((await sandbox.check({ allow: ALL_EFFECTS, overlays: [file] })).findings).toEqual([])
    await expectSilence(name, client, sandbox)
  },
)
