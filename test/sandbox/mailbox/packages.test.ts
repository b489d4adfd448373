import { expect, test } from 'vitest'
import { expectRefusal, setUp } from './support.js'

test('a delivered package reads back, and is stored later', async () => {
  const { client, control, eventTypes } = await setUp()
  const delivered = await control.deliverPackage()
  const { package_id } = delivered
  expect(await client.getPackage({ package_id })).toEqual(delivered)

  await control.storePackage(package_id)
  const { status, events } = await client.getPackage({ package_id })
  expect(status).toBe('stored')
  expect(events.map(({ event }) => event)).toEqual(['received', 'photographed', 'stored'])
  expect(await eventTypes()).toEqual(['package.received', 'package.status_changed'])
})

test('packages are listed newest first, by every filter, with both dates included', async () => {
  const { client, control, agent_id } = await setUp()
  const { id: mailbox_id } = await client.createMailbox({ body: { agent_id } })
  const other = await client.createAgent({ body: { name: 'other' } })
  const arrivals = [{ carrier: 'FedEx' }, { mailboxId: mailbox_id }, { mailboxId: other.mailbox.id }]
  const parcels = []
  for (const [index, arrival] of arrivals.entries()) {
    parcels.push(await control.deliverPackage({ ...arrival, trackingNumber: 'ABC'[index] }))
    await control.advanceClock(60)
  }
  await control.storePackage(parcels[0].package_id)

  const found = async (filter = {}) =>
    (await client.listPackages(filter)).packages?.map((each) => each.tracking_number).join('')
  const middle = parcels[1].received_at
  expect(await found()).toBe('CBA')
  expect(await found({ agent_id })).toBe('BA')
  expect(await found({ mailbox_id })).toBe('B')
  expect(await found({ carrier: 'fedex' })).toBe('A')
  expect(await found({ status: 'received' })).toBe('CB')
  expect(await found({ since: middle })).toBe('CB')
  expect(await found({ before: middle })).toBe('BA')
  expect(await client.listPackages({ limit: 1, offset: 1 })).toMatchObject({
    packages: [{ tracking_number: 'B' }],
    pagination: { total: 3, limit: 1, offset: 1, has_more: true },
  })
})

test("a photo's URL serves a JPEG of the stated size", async () => {
  const { client, control } = await setUp()
  const { package_id } = await control.deliverPackage({ sender: 'Example Bank' })
  const { photos } = await client.listPackagePhotos({ package_id, photo_type: 'label' })
  expect(photos).toMatchObject([{ ocr_text: expect.stringContaining('Example Bank') }])

  const response = await fetch(photos[0].cdn_url)
  const bytes = Buffer.from(await response.arrayBuffer())
  expect(response.headers.get('content-type')).toBe('image/jpeg')
  expect([bytes.length, bytes.toString('hex', 0, 2)]).toEqual([photos[0].file_size_bytes, 'ffd8'])
})

test('tags take aliases, are kept in lower case and only once', async () => {
  const { client, control } = await setUp()
  const { package_id } = await control.deliverPackage()
  for (const body of [{ tag: 'Lease' }, { label: 'LEASE' }, { name: '__proto__' }])
    await client.addTag({ package_id, body })
  expect((await client.getPackage({ package_id })).tags).toEqual(['lease', '__proto__'])

  await client.removeTag({ package_id, tag: 'Lease' })
  await expectRefusal(client.removeTag({ package_id, tag: 'constructor' }), 404)
  expect((await client.listTags({ package_id })).tags).toMatchObject([{ tag: '__proto__' }])
})

test('notes take aliases and keep their metadata', async () => {
  const { client, control, agent_id } = await setUp()
  const { package_id } = await control.deliverPackage()
  for (const body of [{ note: 'a', metadata: { matter: 208 } }, { text: 'b' }, { message: 'c' }])
    await client.addNote({ package_id, body })
  expect((await client.listNotes({ package_id })).notes).toMatchObject([
    { note: 'a', metadata: { matter: 208 }, agent_id },
    { note: 'b', metadata: null },
    { note: 'c' },
  ])
  expect((await client.getPackage({ package_id })).notes).toHaveLength(3)
})
