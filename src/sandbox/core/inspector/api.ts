import { createHash, randomUUID } from 'node:crypto'
import { controlDocs } from '../../../../generated/inspector.js'
import { basePathOf } from '../../../contract/service.js'
import { shownUrl } from '../../../node/receiver-url.js'
import type { Declared } from '../controls.js'
import type { Delivery, LoggedRequest } from '../log-types.js'
import { Refusal } from '../refusal.js'
import type { World } from '../world.js'
import { toField } from './fields.js'
import type { Activity, ControlForm, DeliveryRow, Overview, TablePage } from './types.js'

type Query = Readonly<Record<string, string | undefined>>

const RESET: ControlForm = {
  name: 'reset',
  description: 'Throws away all records, logs and saved state, and goes back to the seeded account and the real time.',
  isShared: true,
  fields: [],
}
const MAX_ROWS = 100
const MAX_TEXT_LENGTH = 10_000

/** The page's GET endpoints, by the last part of their path. To change anything, the page calls a control. */
export const ENDPOINTS: Record<string, (world: World, query: Query) => unknown> = {
  overview,
  activity,
  request,
  delivery,
  table,
}

function overview(world: World): Overview {
  const { service, serverUrl, webhookDelivery } = world.service.contract
  const { forwardTo } = world.webhooks
  return {
    service,
    neighbours: [...(world.observer.neighbours ?? [])],
    baseUrl: world.origin + basePathOf(serverUrl),
    forwardTo: forwardTo ? shownUrl(forwardTo) : null,
    sendsWebhooks: webhookDelivery !== undefined,
    variables: world.redactor.variableNames,
    controls: [...formsOf(world.instance.controls, service), ...formsOf(world.coreControls, 'core'), RESET],
  }
}

function formsOf(controls: Declared, owner: string): ControlForm[] {
  return Object.entries(controls).map(([name, { parameters }]) => ({
    name,
    description: controlDocs[owner]?.[name] ?? '',
    isShared: owner === 'core',
    fields: parameters.map((each) => toField(each.name, each.schema)),
  }))
}

// An id for each world, by which the page notices a reset or a restart.
const runs = new WeakMap<World, string>()

function activity(world: World, query: Query): Activity {
  const { requests, account, webhooks, clock } = world
  const run = runs.get(world) ?? randomUUID()
  runs.set(world, run)
  const seen = query.run === run ? query : {}
  const deliveries = webhooks.list().map(toRow)
  const version = deliveries.map(({ state, attempts }) => `${state}${attempts}`).join() + deliveries.at(-1)?.id
  const deliveriesVersion = createHash('sha256').update(version).digest('base64url')
  return {
    run,
    now: clock.now(),
    oldest: requests.oldest,
    next: requests.next,
    requests: requests.summariesSince(toCount(seen.from ?? '0')),
    deliveriesVersion,
    deliveries: seen.deliveriesVersion === deliveriesVersion ? undefined : deliveries,
    tables: [
      ...[...account.tables].map(([name, each]) => ({ name, size: each.table.size })),
      ...[...account.records.keys()].map((name) => ({ name, size: null })),
    ],
  }
}

function toRow({ id, type, state, attempts }: Delivery): DeliveryRow {
  const last = attempts.at(-1)
  return { id, type, state, attempts: attempts.length, lastAttempt: last ? { at: last.at, error: last.error } : null }
}

function request(world: World, { position }: Query): LoggedRequest {
  return orNotFound(world.requests.at(toCount(position)), 'The log does not have this request.')
}

function delivery(world: World, { id }: Query): Delivery {
  const latest = world.webhooks.list().findLast((each) => each.id === id)
  return orNotFound(latest, 'The log does not have this event.')
}

function table({ account, redactor }: World, { name = '', offset, limit }: Query): TablePage {
  function show(field: string, value: unknown): unknown {
    if (typeof value === 'bigint') return String(value)
    if (value instanceof Uint8Array) return `(${value.length} bytes)`
    if (typeof value !== 'string') return value
    return redactor.field(field, value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH)}…` : value)
  }
  const toRows = (rows: object[]) => JSON.parse(JSON.stringify(rows, show)) as TablePage['rows']

  const record = account.records.get(name)
  if (record) return { size: null, rows: toRows([record]) }
  const rows = orNotFound(account.tables.get(name), 'There is no such table.').table.where()
  return { size: rows.size, rows: toRows(rows.newest(Math.min(toCount(limit), MAX_ROWS), toCount(offset))) }
}

function toCount(text: string | undefined): number {
  if (!/^\d{1,15}$/.test(text ?? '')) throw new Refusal(400, 'A position or a count must be a whole number.')
  return Number(text)
}

function orNotFound<Value>(value: Value | undefined, message: string): Value {
  if (value === undefined) throw new Refusal(404, message)
  return value
}
