import { expect, onTestFinished, test } from 'vitest'
import { resolveOptions } from '../../src/conformance/runner/options.js'
import { startSandboxTarget } from '../../src/conformance/runner/targets.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { runService } from '../../src/conformance/suite/run-service.js'
import { EXTERNAL, SANDBOX } from '../../src/conformance/suite/target.js'
import { indexSpec } from '../../src/spec/load.js'

/** Replays one of mintbot's examples, with our own validators of replies turned off. */
async function replay(operationId, { change = () => {}, capabilities = SANDBOX, editSpec = () => {} }) {
  const suite = await loadSuite('mintbot')
  const document = structuredClone(suite.spec.document)
  editSpec(document)
  const api = { ...suite, spec: indexSpec(document), validators: { ...suite.validators, responses: {} } }
  const target = await startSandboxTarget(api)
  onTestFinished(() => target.close())
  const requests: RequestInit[] = []
  async function fetch(url, init) {
    requests.push(init)
    const response = await target.started.fetch(url, init)
    const json = await response.json()
    change(json)
    return Response.json(json, response)
  }
  const select = ({ stage, name }) => stage === 'dredd' && name === operationId
  const { report } = await runService(api, { ...target, ...capabilities, fetch }, resolveOptions({}), select)
  return { findings: report.findings, outcome: report.checks[0].outcome, requests }
}

const wrongType = (json) => void (json.domain.subdomain_pad_width = '3')

test.each([
  ['a nested value of the wrong type', wrongType, /subdomain_pad_width.*Invalid type/],
  ['a missing field', (json) => void delete json.domain, /Missing required property: domain/],
])('Dredd itself reports %s on a host that we started', async (_fault, change, complaint) => {
  expect(await replay('getSettings', { change })).toMatchObject({
    outcome: 'failed',
    findings: [{ check: 'dredd_validation', severity: 'failure', received: expect.stringMatching(complaint) }],
  })
})

test('Dredd accepts the unbroken reply', async () => {
  expect(await replay('getSettings', {})).toMatchObject({ outcome: 'passed', findings: [] })
})

test('on another host, only our judge decides', async () => {
  const result = await replay('getSettings', { change: wrongType, capabilities: EXTERNAL })
  expect(result).toMatchObject({ outcome: 'passed', findings: [] })
})

test("the request is Dredd's own, built from the example, with our credentials added", async () => {
  const example = { subdomain: 'from-the-spec', ip: '192.0.2.9' }
  const editSpec = ({ paths }) => (paths['/dns/records'].post.requestBody.content['application/json'].example = example)
  const { requests, outcome } = await replay('upsertDnsRecord', { editSpec })
  expect([outcome, requests.length, JSON.parse(requests[0].body)]).toEqual(['passed', 1, example])
  expect(requests[0].headers).toMatchObject({
    'user-agent': expect.stringMatching(/^Dredd\//),
    authorization: expect.stringMatching(/^Bearer /),
  })
})
