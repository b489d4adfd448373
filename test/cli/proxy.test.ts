import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { connect } from 'node:net'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { freeOrigin } from '../../src/node/listen.js'
import { createClient, signWebhook } from '../../src/services/mintbot/index.js'
import { examplePayload, exampleReply } from '../../src/spec/examples.js'
import { loadSpec } from '../../src/spec/load.js'
import { externalHost, rewriting } from '../conformance/support.js'
import { ORDER, startProxyCommand } from '../conformance/traffic/support.js'
import { eventually, runCli, scratchFolder } from '../support/cli.js'
import { serve } from '../support/server.js'

function isClosed(url: string): Promise<boolean> {
  const socket = connect(Number(new URL(url).port), '127.0.0.1')
  return once(socket, 'connect')
    .then(
      () => false,
      () => true,
    )
    .finally(() => socket.destroy())
}

test('it prints each exchange, finds a fault in a write once, and writes every report on SIGTERM', async () => {
  const faulty = rewriting({
    createOrder: (json) => void Object.assign(json, { amount_cents: 'Ada Lovelace', coupon: null }),
  })
  const { proxy, sandbox, requests } = await externalHost('mintbot', faulty)
  const folder = await scratchFolder()
  const files = ['junit', 'html', 'learn'].map((flag) => [`--${flag}`, join(folder, flag)])
  const command = await startProxyCommand('mintbot', proxy.baseUrl, files.flat(), {
    MINTBOT_BASE_URL: 'http://127.0.0.1:9',
  })

  const mintbot = createClient({ baseUrl: command.baseUrl, ...sandbox.credentials, validate: 'off' })
  for (const body of [ORDER, ORDER])
    expect(await mintbot.createOrder({ body })).toMatchObject({ amount_cents: 'Ada Lovelace' })
  await expect(
    mintbot.listOrders({ cursor: 'x' }, { headers: { authorization: 'Bearer wrong' } }),
  ).rejects.toMatchObject({ status: 401 })
  const { code, stdout, stderr, findings } = await command.stop('SIGTERM')

  expect([code, stderr, requests.length]).toEqual([1, '', 3])
  expect(stdout.match(/-> \w+ \d+/g)).toEqual(['-> createOrder 201', '-> createOrder 201', '-> listOrders 401'])
  expect(stdout.match(/(FAIL|in) createOrder 201 \/amount_cents( \(2 times\))?/g)).toEqual([
    'FAIL createOrder 201 /amount_cents',
    'in createOrder 201 /amount_cents (2 times)',
  ])
  expect(findings).toMatchObject([
    { pointer: '/amount_cents', count: 2 },
    { pointer: '/coupon', count: 2 },
  ])
  const written = await Promise.all(files.map(([, file]) => readFile(file, 'utf8')))
  for (const text of [stdout, ...written]) {
    expect(text).toContain('coupon')
    for (const hidden of [sandbox.credentials.apiKey, 'Lovelace']) expect(text).not.toContain(hidden)
  }
})

test('webhooks are judged, verified, and handed on unchanged whatever is wrong with them', async () => {
  const receiver = await serve((_request, response) => response.writeHead(202).end('Thanks.'))
  const command = await startProxyCommand('mintbot', await freeOrigin(), ['--forward-to', `${receiver.origin}/hook`], {
    MINTBOT_WEBHOOK_SECRET: 'older, right',
  })
  const payload = examplePayload(loadSpec('mintbot').webhooks.get('order.paid')!)
  const deliveries = await Promise.all([
    signWebhook({ type: 'order.paid', payload, secret: 'right' }),
    signWebhook({ type: 'order.paid', payload: { ...payload, currency: 7 }, secret: 'right' }),
    signWebhook({ type: 'order.paid', payload, secret: 'wrong' }),
  ])
  for (const delivery of deliveries) {
    const answer = await fetch(command.webhookUrl, { method: 'POST', ...delivery })
    expect([answer.status, await answer.text()]).toEqual([202, 'Thanks.'])
  }
  const { code, stdout, findings, traffic } = await command.stop()

  expect(stdout).toContain(command.webhookUrl)
  expect(
    receiver.requests.map(({ url, body, headers }) => [url, String(body), headers['x-mintbot-signature']]),
  ).toEqual(deliveries.map(({ body, headers }) => ['/hook', body, new Headers(headers).get('x-mintbot-signature')]))
  expect([code, traffic.verifiedSignatures]).toEqual([1, 2])
  expect(findings).toMatchObject([
    { operationId: 'order.paid', pointer: '/currency' },
    { check: 'webhook_signature', received: 'one that the secret did not make' },
  ])
})

/** A proxy whose relay process prints its pid, in front of a host that pads each reply to the size in X-Padding. */
async function startProxyWithRelayPid() {
  const partner = JSON.stringify(exampleReply(loadSpec('mintbot').operations.get('getPartner')!))
  const host = await serve(({ url, headers }, response) => {
    if (url === '/hang') return
    response.writeHead(200, { 'content-type': 'application/json' }).end(partner.padEnd(Number(headers['x-padding'])))
  })
  const printPid = encodeURIComponent('if (process.send) console.error(process.pid)')
  const proxy = await startProxyCommand('mintbot', host.origin, [], {
    NODE_OPTIONS: `--import=data:text/javascript,${printPid}`,
  })
  const relayPid = Number(await eventually(() => /^\d+$/m.exec(proxy.output.stderr)?.[0]))
  const get = async (path: string, padding = 0) =>
    (await fetch(proxy.baseUrl + path, { headers: { 'x-padding': String(padding) } })).arrayBuffer()
  return { ...proxy, host, get, killRelay: () => process.kill(relayPid, 'SIGKILL') }
}

test.each(['closes cleanly', 'is killed'])(
  'an exchange that the judge had no room for is counted, and is a problem, when the relay %s',
  async (ending) => {
    const proxy = await startProxyWithRelayPid()
    // While the judge is suspended, three replies of 15 MiB fit its backlog of 48 MiB, and the fourth does not.
    proxy.child.kill('SIGSTOP')
    for (let count = 0; count < 4; count++) await proxy.get('/partner', 15 * 1024 * 1024)
    await proxy.get('/favicon.ico')
    proxy.child.kill('SIGCONT')
    await proxy.printed('no call of the API')
    if (ending === 'is killed') proxy.killRelay()

    expect(await proxy.stop()).toMatchObject({
      code: 2,
      problems: expect.arrayContaining(['the judge was too far behind, and missed some of the traffic']),
      traffic: { exchanges: 5, notJudged: { 'the judge was too far behind': 1 } },
    })
  },
)

test('a relay that dies while the proxy is stopping is a problem', async () => {
  const proxy = await startProxyWithRelayPid()
  await proxy.get('/partner')
  await proxy.printed('getPartner 200')
  proxy.get('/hang').catch(() => {})
  await eventually(() => proxy.host.requests.length === 2)

  const stopped = proxy.stop()
  await eventually(() => isClosed(proxy.baseUrl))
  proxy.killRelay()
  expect(await stopped).toMatchObject({ code: 2, problems: ["the proxy's relay ended by itself"] })
})

test('with no traffic it exits with 2', async () => {
  const { code, problems } = await (await startProxyCommand('mintbot', await freeOrigin())).stop()
  expect([code, problems]).toEqual([2, ['nothing could be judged']])
})

test('a killed proxy leaves nothing listening', async () => {
  const { child, baseUrl } = await startProxyCommand('mintbot', await freeOrigin())
  child.kill('SIGKILL')
  await expect(eventually(() => isClosed(baseUrl))).resolves.toBe(true)
})

test('a port that is in use, or that is its own upstream, is refused with the cause', async () => {
  const [busy, free] = [(await serve(() => {})).origin, await freeOrigin()]
  const run = (origin) => runCli(['proxy', 'mintbot', '--port', new URL(origin).port, '--base-url', origin])
  expect(await Promise.all([run(busy), run(free)])).toMatchObject([
    { code: 2, stderr: expect.stringContaining('is in use') },
    { code: 2, stderr: expect.stringContaining('its own address') },
  ])
})
