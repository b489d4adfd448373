import OpenAI from 'openai'
import { expect, onTestFinished, test } from 'vitest'
import { resolveOptions } from '../../../src/conformance/runner/options.js'
import { startSandboxTarget } from '../../../src/conformance/runner/targets.js'
import { loadSuite } from '../../../src/conformance/services/index.js'
import { runService } from '../../../src/conformance/suite/run-service.js'
import { SERVICES } from '../../../src/contract/names.js'
import { freeOrigin } from '../../../src/node/listen.js'
import { externalHost } from '../support.js'
import { startProxyCommand } from './support.js'

test.each(SERVICES)(
  "with our client's stories going through the proxy, all of %s is seen and conforms",
  async (name) => {
    const api = await loadSuite(name)
    const origin = await freeOrigin()
    const flags = ['--strict', '--port', new URL(origin).port]
    const target = await startSandboxTarget(api, (receiverUrl) => {
      if (api.spec.webhooks.size > 0) flags.push('--forward-to', receiverUrl)
      return `${origin}/__webhooks`
    })
    onTestFinished(() => target.close())
    const proxy = await startProxyCommand(name, target.baseUrl, flags)

    const settings = resolveOptions({ dredd: false })
    const run = await runService(
      api,
      { ...target, baseUrl: proxy.baseUrl },
      settings,
      ({ stage }) => stage === 'scenario' || stage === 'read',
    )
    await target.sandbox!.control.flushWebhooks()
    const { code, findings, operations, traffic, neverSeen } = await proxy.stop()

    expect([run.report.findings, run.report.problems]).toEqual([[], []])
    expect([findings, traffic.notJudged, code]).toEqual([[], {}, 0])
    expect([...operations, ...traffic.events].filter(({ outcome }) => outcome !== 'passed')).toEqual([])
    const { borneOut, contradicted, specified } = traffic.inferred
    expect([borneOut + Object.keys(neverSeen).length, contradicted]).toEqual([specified, 0])
  },
)

test('the openai package works through the proxy, which finds one bad event in the middle of a stream', async () => {
  let isFaulty = false
  const { proxy: host, sandbox } = await externalHost('btelo', async (request, forward) => {
    const reply = await forward(request)
    return isFaulty
      ? { ...reply, body: Buffer.from(String(reply.body).replace(/"content":"[^"]+"/, '"content":2')) }
      : reply
  })
  const proxy = await startProxyCommand('btelo', host.baseUrl)
  const openai = new OpenAI({ baseURL: `${proxy.baseUrl}/v1`, apiKey: sandbox.credentials.userToken, maxRetries: 0 })
  const request = {
    model: (await loadSuite('btelo')).spec.operations.get('createChatCompletion')!.body!.content['application/json']
      .example.model,
    messages: [{ role: 'user', content: 'Count.' }],
  }
  async function streamed() {
    await sandbox.control.queueAiReply({ text: 'one two three' })
    const parts = []
    for await (const { choices } of await openai.chat.completions.create({ ...request, stream: true }))
      parts.push(choices[0]?.delta.content)
    return parts.join('')
  }

  expect((await openai.chat.completions.create(request)).choices[0].message.content).toBeTruthy()
  expect(await streamed()).toBe('one two three')
  isFaulty = true
  expect(await streamed()).toMatch(/^2/)
  const { code, findings, operations } = await proxy.stop()

  expect(operations.filter(({ seen }) => seen)).toMatchObject([{ operationId: 'createChatCompletion', seen: 3 }])
  expect([code, findings]).toMatchObject([
    1,
    [{ pointer: expect.stringMatching(/^\/[1-9]\/choices\/0\/delta\/content$/), count: 1 }],
  ])
})
