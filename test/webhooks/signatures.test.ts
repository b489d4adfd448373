import { createHmac } from 'node:crypto'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import * as mailbox from '../../src/services/mailbox/index.js'
import * as mandate from '../../src/services/mandate/index.js'
import * as mintbot from '../../src/services/mintbot/index.js'
import { failure, printed, SEED } from '../client/support.js'

const NOW = 1_790_000_000

// Each digest is the output of: printf '%s' "$MESSAGE" | openssl dgst -sha256 -hmac "$SECRET"
// MESSAGE is the body, after "1790000000." where the form has a timestamp.
const vectors = [
  {
    name: 'mintbot',
    vendor: mintbot,
    secret: 'whsec_vector',
    body: '{"id":7,"note":"größe"}',
    header: 'X-Mintbot-Signature',
    prefix: 't=1790000000,v1=',
    digest: 'b477b89802228899786cd9ee284ee9d15da34053b90e976fa316bba37643f524',
  },
  {
    name: 'mailbox',
    vendor: mailbox,
    secret: 'whsk_vector',
    body: '{"event":"mail.mailed"}',
    header: 'X-Mailbox-Signature',
    prefix: 'sha256=',
    digest: '6029e08a8e1a2b5350b2758c7f1c03d14ecedc14ae5bd91e91a61a31fef72617',
  },
  {
    name: 'mailbox with a timestamp',
    vendor: mailbox,
    secret: 'whsk_vector',
    body: '{"event":"mail.mailed"}',
    header: 'X-Mailbox-Signature',
    prefix: 'whsk_vect:t=1790000000,v1=',
    digest: 'ded258c702fa4e68f423393f0c502c5a6693209e4b0c5a9e86810ba2eb0b3e12',
  },
  {
    name: 'mandate',
    vendor: mandate,
    secret: 'mandate_vector',
    body: '{"id":"evt_1","event":"gate.fired"}',
    header: 'X-Mandate-Signature',
    prefix: 'sha256=',
    digest: 'd4e7d9946b97436ab122a530f85f83a20a41e1ebd86f4c6a19e1c8e25fe72943',
  },
]

beforeEach(() => void vi.setSystemTime(NOW * 1000))
afterEach(() => void vi.useRealTimers())

describe.each(vectors)('$name', ({ name, vendor, secret, body, header, prefix, digest }) => {
  const hasTimestamp = prefix.includes('t=')
  const signedWith = (value?: string) => ({ headers: { [header]: value } })
  const verify = (changes = {}) =>
    vendor.verifyWebhook({ body, secret, validate: 'off', ...signedWith(prefix + digest), ...changes })
  const accepted = { payload: JSON.parse(body) }

  it("accepts openssl's signature, with the body and headers in any form", async () => {
    const bytes = new TextEncoder().encode(body)
    for (const changes of [
      {},
      { body: bytes },
      { body: bytes.buffer },
      { body: runInNewContext('new Uint8Array(bytes).buffer', { bytes }) },
      { body: Buffer.from(`..${body}.`).subarray(2, -1) },
      { headers: new Headers({ [header]: prefix + digest }) },
      { headers: { [header.toUpperCase()]: [prefix + digest.toUpperCase()] } },
      { secret: `${secret}\n` },
      { secret: ['newer', secret] },
    ]) {
      expect(await verify(changes)).toMatchObject(accepted)
    }
  })

  if (name !== 'mailbox with a timestamp') {
    it('signs as openssl does', async () => {
      const type = accepted.payload.event ?? 'order.paid'
      const signed = await vendor.signWebhook({ type, payload: accepted.payload, secret })
      expect(signed).toMatchObject({ body, headers: { [header.toLowerCase()]: prefix + digest } })
    })
  }

  it.each([
    ['no signature', signedWith(undefined), 'missing_signature', `${header} header is missing`],
    ['a short signature', signedWith(prefix + digest.slice(2)), 'malformed_signature', 'too short'],
    ['an empty signature', signedWith(prefix), 'malformed_signature', 'too short'],
    ['a long signature', signedWith(`${prefix}${digest}0`), 'malformed_signature', 'too long'],
    ['a signature that is not hex', signedWith(prefix + 'z'.repeat(64)), 'malformed_signature', 'not hex'],
    ['another form', signedWith(digest), 'malformed_signature', 'does not have the form'],
    ['other secrets', { secret: ['one', 'two'] }, 'wrong_signature', 'does not match'],
    ['the same JSON in other bytes', { body: `${body}\n` }, 'wrong_signature', 'does not match'],
  ])('rejects %s and names the cause', async (_, changes, reason, words) => {
    const error = await failure(verify(changes))
    expect(error).toBeInstanceOf(vendor.WebhookVerificationError)
    expect(error).toMatchObject({ reason, message: expect.stringContaining(words) })
    expect(printed(error)).not.toMatch(new RegExp(`${secret}|${digest}`))
  })

  it.each([[''], [' \n'], [undefined], [[]], [[secret, '']]])('refuses the secret %j', async (value) => {
    await expect(verify({ secret: value })).rejects.toThrow(vendor.UsageError)
  })

  it('asks for the raw bytes when the body was parsed', async () => {
    await expect(verify({ body: accepted.payload })).rejects.toThrow(/raw bytes/)
  })

  if (hasTimestamp) {
    it.each([1, -1])('allows 300 s and no more, in direction %i', async (direction) => {
      vi.setSystemTime((NOW + direction * 300) * 1000)
      expect(await verify()).toMatchObject(accepted)
      vi.setSystemTime((NOW + direction * 301) * 1000)
      await expect(verify()).rejects.toMatchObject({ reason: 'stale_timestamp' })
      expect(await verify({ toleranceSeconds: 301 })).toMatchObject(accepted)
      await expect(verify({ toleranceSeconds: NaN })).rejects.toThrow(vendor.UsageError)
    })

    it('rejects a timestamp that was changed', async () => {
      const moved = prefix.replace(String(NOW), String(NOW + 1))
      await expect(verify(signedWith(moved + digest))).rejects.toMatchObject({ reason: 'wrong_signature' })
    })
  }

  function signByNode(key: string, bytes: Uint8Array) {
    const hmac = createHmac('sha256', key).update(hasTimestamp ? `${NOW}.` : '')
    return signedWith(prefix + hmac.update(bytes).digest('hex'))
  }

  it('accepts whatever node:crypto signs, and nothing once a bit of it changes', async () => {
    const secrets = fc.string({ unit: 'grapheme', minLength: 1 }).filter((each) => each === each.trim())
    const property = fc.asyncProperty(
      secrets,
      fc.json({ stringUnit: 'grapheme' }),
      fc.nat(),
      async (key, text, bit) => {
        const bytes = Buffer.from(text)
        const delivery = { secret: key, body: bytes, ...signByNode(key, bytes) }
        expect((await verify(delivery)).payload).toEqual(JSON.parse(text))
        bytes[(bit >> 3) % bytes.length]! ^= 1 << (bit % 8)
        await expect(verify(delivery)).rejects.toMatchObject({ reason: 'wrong_signature' })
      },
    )
    await fc.assert(property, { seed: SEED })
  })

  it('answers any other header with an ordinary rejection', async () => {
    const endings = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[\da-f]{62,66}$/))
    const property = fc.asyncProperty(fc.constantFrom('', prefix), endings, async (start, ending) => {
      await expect(verify(signedWith(start + ending))).rejects.toThrow(vendor.WebhookVerificationError)
    })
    await fc.assert(property, { seed: SEED })
  })

  it('checks the bytes, not their decoding, and then rejects what is not JSON', async () => {
    const bytes = new Uint8Array([0xff, 0xfe])
    await expect(verify({ body: bytes, ...signByNode(secret, bytes) })).rejects.toMatchObject({
      reason: 'malformed_payload',
    })
  })
})
