import type { Activity, Overview } from '../sandbox/core/inspector/types.js'
import { read } from './api.js'
import { notice } from './components.js'
import { fill, h } from './dom.js'
import { InspectorPage } from './page.js'

// Polling needs no open connection, so the page simply carries on when the sandbox is started again.
const POLL_MS = 500

const alerts = h('div', { class: 'alerts', role: 'alert' })
let page: InspectorPage | undefined
let seen = { run: '', from: 0, deliveriesVersion: '' }
let isOffline = false
let polling = Promise.resolve()

async function poll(): Promise<void> {
  const activity = await read<Activity>('activity', seen)
  if (!page || activity.run !== seen.run) {
    const overview = await read<Overview>('overview')
    // Positions start again at 0 after a reset or a restart, so the one in the URL would open a different request.
    if (page) history.replaceState(null, '', location.hash.replace(/\/\d+$/, '') || '#')
    page = new InspectorPage({ overview, refresh }, alerts)
    fill(document.body, ...page.elements)
    page.route()
  }
  seen = { run: activity.run, from: activity.next, deliveriesVersion: activity.deliveriesVersion }
  await page.update(activity)
}

/** Polls run one at a time, since two at once would fetch the same requests. */
function refresh(): Promise<void> {
  const report = (error?: Error): void => {
    if (isOffline !== Boolean(error)) fill(alerts, error && notice('warn', error.message))
    isOffline = Boolean(error)
  }
  return (polling = polling.then(poll).then(() => report(), report))
}

async function keepPolling(): Promise<void> {
  if (!document.hidden || !page) await refresh()
  setTimeout(() => void keepPolling(), POLL_MS)
}

addEventListener('hashchange', () => page?.route())
addEventListener('keydown', (event) => page?.onKey(event))
fill(document.body, alerts)
void keepPolling()
