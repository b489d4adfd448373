import { expect, test } from 'vitest'
import { DAY, setUp } from './support.js'

const notice = { apps: ['One', 'two'], titles: { en: 'News', de: 'Neues' }, bodies: { en: 'Text' } }

test('an announcement is listed through its last day in UTC, and not after', async () => {
  const { client, control } = await setUp()
  await control.publishAnnouncement({ ...notice, audience: 'paid', expiresAt: '2090-02-15' })
  await control.advanceClock((Date.parse('2090-02-15T23:00:00Z') - Date.now()) / 1000)
  expect((await client.listAnnouncements({ app: 'one' })).announcements).toMatchObject([
    { apps: ['one', 'two'], audience: 'paid', audiences: ['paid'], titles: notice.titles, expires_at: '2090-02-15' },
  ])
  await control.advanceClock(DAY / 24 + 1)
  expect(await client.listAnnouncements({ app: 'one' })).toEqual({ announcements: [] })
})

test('an app is shown only its own enabled announcements', async () => {
  const { client, control } = await setUp()
  const idsFor = async (app: string) => (await client.listAnnouncements({ app })).announcements.map(({ id }) => id)
  const { id } = await control.publishAnnouncement(notice)
  await control.publishAnnouncement({ ...notice, enabled: false })
  await control.publishAnnouncement({ ...notice, id, apps: ['two'] })
  expect([await idsFor('one'), await idsFor('two'), await idsFor('__proto__')]).toEqual([[], [id], []])
})

test('an announcement needs an English text and a day that exists', async () => {
  const { control } = await setUp()
  await expect(control.publishAnnouncement({ ...notice, expiresAt: '2090-02-30' })).rejects.toThrow('no such day')
  await expect(control.publishAnnouncement({ ...notice, titles: { de: 'Neues' } as never })).rejects.toThrow('titles')
})
