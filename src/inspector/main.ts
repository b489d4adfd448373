import type { Activity, Overview } from '../sandbox/core/inspector/types.js'
import { read } from './api.js'
import { fill, h } from './dom.js'
import { Page } from './page.js'
import { notice } from './parts.js'

// Polling needs no open connection, so the page simply carries on when the sandbox is started again.
const POLL_MS = 500

const alerts = h('div', { class: 'alerts', role: 'alert' })
let page: Page | undefined
let seen = { run: '', from: 0, deliveriesVersion: '' }
let isLost = false
let polling = Promise.resolve()

async function poll(): Promise<void> {
  const activity = await read<Activity>('activity', seen)
  if (!page || activity.run !== seen.run) {
    const overview = await read<Overview>('overview')
    // Positions begin again in a new run, so the open one would name another item.
    if (page) history.replaceState(null, '', location.hash.replace(/\/\d+$/, '') || '#')
    page = new Page({ overview, refresh }, alerts)
    fill(document.body, ...page.elements)
    page.route()
  }
  seen = { run: activity.run, from: activity.next, deliveriesVersion: activity.deliveriesVersion }
  await page.update(activity)
}

/** One poll at a time, or two would bring the same requests. */
function refresh(): Promise<void> {
  const report = (error?: Error): void => {
    if (isLost !== Boolean(error)) fill(alerts, error && notice('warn', error.message))
    isLost = Boolean(error)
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
