import { expect, test } from 'vitest'
import * as btelo from '../../src/services/btelo/index.js'
import { ALL_EFFECTS, externalHost } from './support.js'

const withBody = (request, body) => ({ ...request, body: Buffer.from(JSON.stringify(body)) })
const integrationLine = ({ leftovers }) => leftovers.filter((line) => line.startsWith('what createIntegration'))

test('a host that blanks what an update leaves out is reported, and the whole profile is put back', async () => {
  const { check, clientOptions } = await externalHost('btelo', (request, forward) => {
    const isUpdate = request.operation?.id === 'updateProfile'
    return forward(isUpdate ? withBody(request, { bio: '', avatar_url: '', ...JSON.parse(request.body) }) : request)
  })
  const client = btelo.createClient(clientOptions)
  const before = await client.updateProfile({ body: { bio: 'Walks a lot.', avatar_url: 'https://example.com/me.png' } })

  const { findings, leftovers } = await check({ allow: ['destroy'] })
  expect([await client.getProfile(), leftovers]).toEqual([before, []])
  expect(findings).toMatchObject([
    {
      severity: 'failure',
      pointer: '/avatar_url',
      expected: 'the earlier value, since the update left this field out',
    },
  ])
})

test('an integration that a probe switches on again is switched off again', async () => {
  const { check, clientOptions } = await externalHost('btelo', (request, forward) => {
    const isEmpty = request.operation?.id === 'setIntegrationDisabled' && request.body?.toString() === '{}'
    return forward(isEmpty ? withBody(request, { disabled: false }) : request)
  })
  const report = await check({ allow: ['write', 'destroy'] })
  expect(report.causes).toMatchObject([{ id: 'negative_data_rejection:setIntegrationDisabled:disabled' }])
  const ours = (await btelo.createClient(clientOptions).listIntegrations()).filter(({ id }) =>
    id.startsWith('api-quartet-'),
  )
  expect(ours).toMatchObject([{ disabled: true }])
  expect(integrationLine(report)).toEqual([expect.stringMatching(/so it was switched off$/)])
})

test('what a host only says it has switched off is listed as still on', async () => {
  const { check } = await externalHost('btelo', (request, forward) =>
    forward(request.body?.toString() === '{"disabled":true}' ? withBody(request, { disabled: false }) : request),
  )
  expect(integrationLine(await check({ allow: ['write', 'destroy'] }))).toEqual([
    expect.stringMatching(/it is still switched on, although setIntegrationDisabled succeeded$/),
  ])
})

test("a key that rotation has revoked is not left behind, and a deactivated agent's mailbox is", async () => {
  const rotated = new Set()
  const { check } = await externalHost('mailbox', async (request, forward) => {
    const id = /\/([^/]+)(\/rotate)?$/.exec(request.url.pathname.replace('/rotate', ''))[1]
    if (request.operation?.id === 'rotateApiKey') rotated.add(id)
    if (request.operation?.id !== 'revokeApiKey' || !rotated.has(id)) return forward(request)
    return {
      status: 400,
      headers: { 'content-type': 'application/json' },
      body: Buffer.from('{"error":"Revoked already."}'),
    }
  })
  const { leftovers } = await check({ allow: ALL_EFFECTS })
  expect(rotated.size).toBeGreaterThan(0)
  expect(leftovers).toEqual([
    expect.stringMatching(/^the mailbox that createAgent made \(MB-\w+\): the API has no way/),
  ])
})
