import type { Announcement } from '../../../generated/btelo/stock/schemas.js'
import type { Handlers, State, StoredAnnouncement } from './state.js'
import { dayOf } from './time.js'

export const announcementHandlers = ({ announcements, clock }: State) =>
  ({
    listAnnouncements({ params }) {
      const today = dayOf(clock.now())
      const written = [...announcements].filter(({ apps }) => apps.includes(params.app.toLowerCase()))
      const current = written.filter(({ enabled, lastDay = today }) => enabled && today <= lastDay)
      return { announcements: current.map(toAnnouncement) }
    },
  }) satisfies Partial<Handlers>

/** Takes the place of any announcement with the same id. */
export function publish({ announcements }: State, announcement: StoredAnnouncement): void {
  announcements.delete(announcement)
  announcements.insert(announcement)
}

function toAnnouncement({ id, apps, audience, titles, bodies, lastDay }: StoredAnnouncement): Announcement {
  return { id, apps, audience, audiences: [audience], titles, bodies, enabled: true, expires_at: lastDay }
}
