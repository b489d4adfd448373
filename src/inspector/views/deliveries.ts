import type { DeliveryRow } from '../../sandbox/core/inspector/types.js'
import type { Delivery, DeliveryAttempt } from '../../sandbox/core/log-types.js'
import { callControl, read } from '../api.js'
import {
  badge,
  codeBlock,
  empty,
  jsonBlock,
  notice,
  runAction,
  section,
  statusBadge,
  type Tone,
} from '../components.js'
import { fill, h } from '../dom.js'
import { count, dateTime, time } from '../format.js'
import { type Item, List } from '../list.js'
import type { ViewContext, Detail, View } from '../view.js'

const STATES: Record<Delivery['state'], { tone: Tone; meaning?: string }> = {
  recorded: { tone: 'plain', meaning: 'It was not sent, because the sandbox ran without --forward-to.' },
  pending: {
    tone: 'warn',
    meaning: 'A retry is scheduled. Put the clock forward to reach it, or resend the event now.',
  },
  delivered: { tone: 'good' },
  exhausted: { tone: 'bad', meaning: 'Every attempt of the schedule has failed.' },
  cancelled: { tone: 'plain', meaning: 'Its subscription was paused or deleted before the next attempt.' },
}

const stateBadge = (state: Delivery['state']): Node => badge(STATES[state].tone, state)

export function deliveriesView(context: ViewContext): View {
  const { service, sendsWebhooks, forwardTo } = context.overview
  const destination = forwardTo
    ? ['Events are posted to ', h('code', {}, forwardTo), '.']
    : ['To have events posted to your app, start the sandbox with ', h('code', {}, '--forward-to'), '.']
  const whenEmpty = sendsWebhooks
    ? empty('No events yet', ...destination)
    : empty('No events', `${service} sends no webhooks.`)
  const list = new List('deliveries', 'Filter by type, id or state', whenEmpty)
  let rows: DeliveryRow[] = []
  return {
    name: 'deliveries',
    list,
    hint: 'Choose a delivery to see its attempts, or to resend it.',
    update({ deliveries }) {
      if (deliveries) list.show((rows = deliveries).map(toItem).reverse())
      const failing = rows.filter(
        ({ state, attempts }) => state === 'exhausted' || (state === 'pending' && attempts > 0),
      )
      if (failing.length > 0) return badge('bad', `${failing.length} failed`)
      return rows.length > 0 ? badge('plain', rows.length.toLocaleString()) : undefined
    },
    open: (id) => openDelivery(context, id),
  }
}

function toItem({ id, type, state, attempts, lastAttempt }: DeliveryRow): Item {
  const error = lastAttempt?.error
  return {
    key: id,
    text: [type, id, state, count(attempts, 'attempt'), error].join(' '),
    draw: () => [
      stateBadge(state),
      h('span', { class: 'title mono' }, h('b', {}, type)),
      h('time', {}, lastAttempt && time(lastAttempt.at)),
      h('span', { class: error ? 'more bad' : 'more' }, attempts > 1 && `${attempts} attempts · `, error ?? id),
    ],
  }
}

function openDelivery(context: ViewContext, id: string): Detail {
  let shown: Delivery | undefined
  const resend = async (): Promise<undefined> => {
    await callControl('resendEvent', [id])
    await context.refresh()
  }
  const outcome = h('div', { role: 'status' })
  const button = h('button', { class: 'primary', click: () => void runAction(button, outcome, resend) }, 'Resend')
  const [title, content] = [h('h2', { class: 'mono' }), h('div')]
  const element = h('article')
  return {
    element,
    async refresh() {
      const delivery = await read<Delivery>('delivery', { id })
      if (JSON.stringify(delivery) === JSON.stringify(shown)) return
      if (!shown) fill(element, h('header', {}, title, button), outcome, content)
      shown = delivery
      const { type, url, state, attempts, payload } = delivery
      const { tone, meaning } = STATES[state]
      fill(title, stateBadge(state), h('span', {}, type))
      fill(
        content,
        h('p', { class: 'byline' }, id, url && ` · the vendor would call ${url}`),
        meaning && (state !== 'pending' || attempts.length > 0) && notice(tone, meaning),
        attempts.length > 0 && section('Attempts', '', h('ol', { class: 'attempts' }, ...attempts.map(showAttempt))),
        section('Payload', '', jsonBlock(payload)),
      )
    },
  }
}

function showAttempt({ at, sentTo, status, error, answer, durationMs, isResend }: DeliveryAttempt): Node {
  return h(
    'li',
    {},
    h(
      'div',
      {},
      status === null ? statusBadge(null) : badge(error ? 'bad' : 'good', String(status)),
      h('span', { class: 'mono' }, sentTo),
      h('small', {}, isResend && 'resent · ', `${dateTime(at)} · ${durationMs} ms`),
    ),
    status === null && h('p', { class: 'bad' }, error),
    answer && codeBlock(answer, false),
  )
}
