import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { conform } from '../../src/conformance/index.js'
import { renderHtml } from '../../src/conformance/reports/html.js'
import { renderJunit } from '../../src/conformance/reports/junit.js'
import { startRelay } from '../../src/conformance/traffic/proxy/relay.js'
import { TrafficJudge } from '../../src/conformance/traffic/traffic-judge.js'
import { externalHost } from '../conformance/support.js'
import { launchBrowser } from '../support/browser.js'
import { scratchFolder } from '../support/cli.js'

const PERSON = 'Ada Lovelace'

/** Runs in the page, and in Node. */
async function app({ baseUrl, token, name }) {
  const call = async (method, path, body) => {
    const headers = { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }) }
    await (await fetch(baseUrl + path, { method, headers, body: body && JSON.stringify(body) })).text()
  }
  const messages = [{ role: 'user', content: name }]
  await call('GET', '/api/oauth/userinfo')
  await call('GET', '/api/oauth/userinfo')
  await call('POST', '/v1/chat/completions', { messages, stream: true })
  await call('POST', '/v1/chat/completions', { messages: name })
}

test.each(['embed', 'attach'] as const)(
  "a HAR that Playwright records, with its bodies as '%s', gives the proxy's findings",
  async (content) => {
    const {
      proxy: host,
      sandbox,
      api,
    } = await externalHost('btelo', async (request, forward) => {
      if (!request.operation)
        return { status: 200, headers: { 'content-type': 'text/html' }, body: Buffer.from('<p>App') }
      const reply = await forward(request)
      const text = String(reply.body)
        .replace('"sub":', `"${PERSON}":1,"sub":7,"old_sub":`)
        .replace('"index":0', `"index":"${PERSON}"`)
      return { ...reply, body: Buffer.from(text) }
    })
    const settings = { baseUrl: host.baseUrl, token: sandbox.credentials.userToken, name: PERSON }

    const relayed = []
    const relay = await startRelay({ port: 0, upstream: host.baseUrl }, (each) => relayed.push(each))
    await app({ ...settings, baseUrl: relay.origin })
    await relay.close()
    const judge = new TrafficJudge(api, [host.baseUrl])
    for (const each of relayed) await judge.observeRelayed(each)
    const proxied = judge.report('', false)

    const har = join(await scratchFolder(), 'page.har')
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const context = await browser.newContext({ recordHar: { path: har, content } })
    const page = await context.newPage()
    await page.goto(`${host.baseUrl}/__app`)
    await page.evaluate(app, settings)
    await context.close()
    const report = await conform({ har, services: ['btelo'], baseUrl: host.baseUrl })
    const [{ findings, traffic }] = report.services

    expect(proxied.findings.map(({ pointer, count }) => [pointer, count])).toEqual([
      ['/sub', 2],
      ['/*', 2],
      ['/old_sub', 2],
      ['/0/choices/0/index', 1],
    ])
    expect(proxied.traffic.mistakes).toMatchObject([{ pointer: '/messages' }])
    expect([findings, traffic.mistakes]).toEqual([proxied.findings, proxied.traffic.mistakes])
    expect(await readFile(har, 'utf8')).toContain(settings.token)
    for (const text of [JSON.stringify(report), renderJunit(report), await renderHtml(report)]) {
      for (const hidden of [settings.token, 'Lovelace']) expect(text).not.toContain(hidden)
    }
  },
)
