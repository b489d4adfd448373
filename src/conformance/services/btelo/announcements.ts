import { DAY_SECONDS, sandboxScenario } from './define.js'

export const announcementScenarios = [
  sandboxScenario('an announcement is listed up to its last day, and no longer', ['listAnnouncements'], async (t) => {
    const app = t.uniqueName()
    const notice = { apps: [app], titles: { en: 'A check' }, bodies: { en: 'A conformance run wrote this.' } }
    const listed = async () => (await t.client.listAnnouncements({ app })).announcements.map(({ id }) => id)
    // Tomorrow, since today may end while the scenario runs.
    const expiresAt = new Date(Date.parse(await t.control.getTime()) + DAY_SECONDS * 1000).toISOString().slice(0, 10)
    const { id } = await t.control.publishAnnouncement({ ...notice, expiresAt })
    await t.control.publishAnnouncement({ ...notice, enabled: false })

    await t.control.advanceClock(Math.max(0, Date.parse(expiresAt) - Date.parse(await t.control.getTime())) / 1000)
    t.expect('ensure_resource_availability', await listed(), [id], '/announcements')
    await t.control.advanceClock(DAY_SECONDS)
    t.expect('state_transition', await listed(), [], '/announcements')
  }),
]
