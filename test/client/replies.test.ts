import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { ApiError, ApiQuartetError, ContractError } from '../../src/services/mintbot/index.js'
import { connect, example, failure, json, printed, text } from './support.js'

const once = { maxRetries: 0 }
const partner = example('mintbot', 'getPartner')

describe('a failure', () => {
  it.each([
    ['empty', '', 'getPartner failed with HTTP 502 Bad Gateway'],
    ['HTML', '<html>Oops</html>', 'getPartner failed with HTTP 502 Bad Gateway'],
    ['plain text', 'No upstream', 'getPartner failed with HTTP 502 Bad Gateway: No upstream'],
  ])('that is %s is an ApiError with its status', async (_, body, message) => {
    const { client } = await connect('mintbot', text(502, body, { 'x-request-id': 'req_1' }), once)
    const error = await failure(client.getPartner())
    expect(error).toBeInstanceOf(ApiError)
    expect(error).toBeInstanceOf(ApiQuartetError)
    expect(error).toMatchObject({ status: 502, message, operationId: 'getPartner', requestId: 'req_1' })
    expect(error.body).toBe(body || undefined)
  })

  it('is read no further than 64 KiB', async () => {
    const { client } = await connect('mintbot', (_, response) => response.writeHead(400).write('x'.repeat(200_000)))
    const error = await failure(client.getPartner())
    expect(error.body).toHaveLength(65_536)
    expect(error.message.length).toBeLessThan(300)
  })

  it('keeps its status when its body breaks off', async () => {
    const { client } = await connect('mintbot', (_, response) =>
      response.writeHead(400, { 'content-length': 99 }).write('{', () => response.socket!.end()),
    )
    await expect(client.getPartner()).rejects.toMatchObject({ name: 'ApiError', status: 400 })
  })

  it.each([
    [
      'mintbot',
      { error: { code: 'c_d', message: 'M', request_id: 'r' } },
      { code: 'c_d', message: 'M', requestId: 'r' },
    ],
    ['mintbot', { detail: [{ loc: ['body', 'tier'], msg: 'M' }] }, { message: 'body.tier: M' }],
    ['mintbot', { detail: 'M' }, { message: 'M', code: undefined }],
    ['btelo', { error: 'invalid_grant', error_description: 'M' }, { code: 'invalid_grant', message: 'M' }],
    ['btelo', { error: { type: 'c_d', code: null, message: 'M' } }, { code: 'c_d', message: 'M' }],
    ['btelo', { error: 'no such user' }, { code: undefined, message: 'no such user' }],
    ['mailbox', { error: 'M', reason: 'key_revoked' }, { code: 'key_revoked', message: 'M' }],
    ['mailbox', { error: 'NO_CREDITS', message: 'M' }, { code: 'NO_CREDITS', message: 'M' }],
    ['mandate', { error: 'c_d', message: 'M', request_id: 'r' }, { code: 'c_d', message: 'M', requestId: 'r' }],
    ['mandate', [{ error: 1 }], { code: undefined }],
  ] as const)("in %s's envelope %j is read", async (name, body, expected) => {
    const { client } = await connect(name, json(400, body))
    const call =
      'getPartner' in client ? client.getPartner() : 'listTiers' in client ? client.listTiers() : client.listAgents()
    await expect(call).rejects.toMatchObject({ status: 400, body, ...expected })
  })
})

describe('a success', () => {
  it.each([
    ['', 'application/json', 'an empty body'],
    ['{"id":', 'application/json', 'not JSON'],
    ['<html>Log in</html>', 'text/html', 'text/html that is not JSON'],
  ])('of %j is a ContractError even with validation off', async (body, type, words) => {
    const { client, requests } = await connect('mintbot', text(200, body, { 'content-type': type }), {
      validate: 'off',
    })
    const error = await failure(client.getPartner())
    expect(error).toBeInstanceOf(ContractError)
    expect(error).toMatchObject({ status: 200, data: body, message: expect.stringContaining(words) })
    expect(requests).toHaveLength(1)
  })

  it('comes with its response on request', async () => {
    const { client } = await connect('mintbot', [json(200, partner.reply, { etag: 'v1' }), json(404, {})])
    const { data, response } = await client.getPartner().withResponse()
    expect([data, response.headers.get('etag')]).toEqual([partner.reply, 'v1'])
    await expect(client.getPartner().withResponse()).rejects.toThrow(ApiError)
  })

  it('with no content is undefined', async () => {
    const { client } = await connect('mandate', text(204, ''), { validate: 'strict' })
    expect(await client.deleteWebhook({ webhook_id: 'w' })).toBeUndefined()
  })
})

describe('a reply that departs from the spec', () => {
  const drifted = { ...partner.reply, id: 'private-value' }
  const mismatches = [{ pointer: '/id', expected: 'integer', received: 'string' }]

  it('is returned, with one warning for each place', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { client } = await connect('mintbot', json(200, drifted))
    expect([await client.getPartner(), await client.getPartner()]).toEqual([drifted, drifted])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('at /id, expected integer, received string')]])
  })

  it('goes to onDrift, unless validation is off', async () => {
    const onDrift = vi.fn()
    for (const validate of ['warn', 'off']) {
      await (await connect('mintbot', json(200, drifted), { onDrift, validate })).client.getPartner()
    }
    expect(onDrift.mock.calls).toEqual([[{ service: 'mintbot', operationId: 'getPartner', status: 200, mismatches }]])
  })

  it("throws under 'strict', with the data in reach but out of logs", async () => {
    const { client } = await connect('mintbot', json(200, drifted), { validate: 'strict' })
    const error = await failure(client.getPartner())
    expect(error).toMatchObject({ name: 'ContractError', mismatches, data: drifted })
    expect(printed(error)).not.toContain('private-value')
  })
})
