import type { Announcement } from '../../../generated/btelo/schemas.js'
import type { Handlers, State, StoredAnnouncement } from './state.js'
import { dayOf } from './time.js'

export const announcementHandlers = ({ announcements, clock }: State) =>
  ({
    listAnnouncements({ params }) {
      const today = dayOf(clock.now())
      const written = [...(announcements.get(params.app.toLowerCase())?.values() ?? [])]
      const current = written.filter(({ enabled, lastDay = today }) => enabled && today <= lastDay)
      return { announcements: current.map(toAnnouncement) }
    },
  }) satisfies Partial<Handlers>

/** Takes the place of any announcement with the same id. */
export function publish({ announcements }: State, announcement: StoredAnnouncement): void {
  for (const byId of announcements.values()) byId.delete(announcement.id)
  for (const app of announcement.apps) {
    const byId = announcements.get(app) ?? new Map<string, StoredAnnouncement>()
    announcements.set(app, byId.set(announcement.id, announcement))
  }
}

function toAnnouncement({ id, apps, audience, titles, bodies, lastDay }: StoredAnnouncement): Announcement {
  return { id, apps, audience, audiences: [audience], titles, bodies, enabled: true, expires_at: lastDay }
}
