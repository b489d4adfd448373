import { expect, test } from 'vitest'
import { refusal, setUp } from './support.js'

test.each(['null', 'false', '""', '12345678901234567890.10', '1e999', '{ "2": 1, "1": 1, "__proto__": {"a": 1} }'])(
  '%s comes back byte for byte',
  async (body) => {
    const { send, bearer } = await setUp()
    const headers = { ...bearer, 'content-type': 'application/json' }
    const stored = await send('/api/meta/__proto__', { method: 'PUT', headers, body })
    for (const reply of [
      stored,
      await send('/api/meta/__proto__', { headers }),
      await send('/api/meta', { headers }),
    ]) {
      expect(await reply.text()).toContain(`{"kind":"__proto__","data":${body},`)
    }
  },
)

test('a kind holds one value for each user, and deleting it twice is no error', async () => {
  const { client: other, newUser } = await setUp()
  const [{ client }, kind] = [await newUser(), 'constructor']
  await client.putMeta({ kind, body: 1 })
  await client.putMeta({ kind, body: 2 })
  await other.deleteMeta({ kind })
  expect(await refusal(other.getMeta({ kind }))).toBe(404)
  expect((await client.listMeta()).items).toMatchObject([{ kind, data: 2 }])

  await client.deleteMeta({ kind })
  await client.deleteMeta({ kind })
  expect(await client.listMeta()).toEqual({ items: [] })
})

test('256 KiB fit, one byte more does not, and a kind has to match its pattern', async () => {
  const { client } = await setUp()
  const largest = 'x'.repeat(256 * 1024 - 2)
  await client.putMeta({ kind: 'large', body: largest })
  expect(await refusal(client.putMeta({ kind: 'large', body: `${largest}x` }))).toBe(413)
  expect((await client.getMeta({ kind: 'large' })).data).toBe(largest)
  expect(await refusal(client.putMeta({ kind: 'Upper', body: 1 }))).toBe(400)
})
