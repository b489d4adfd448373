import { isRecord, valueAt } from '../../../util/json.js'
import type { LoadedApi } from '../../judge/api.js'
import type { Exchange, SentRequest } from '../../judge/exchange.js'
import { followLinks, identifiersOf } from '../../judge/links.js'
import { stringsIn } from '../../judge/privacy.js'
import type { Route } from '../../judge/router.js'
import { runNameIn } from '../run-name.js'
import { accumulates, undoingOf } from './creation.js'

/** A write that was sent, whatever became of it. */
export interface Write extends Route {
  request: SentRequest
}

/** Something that the run made, or may have made, and has not yet removed. */
export interface Debt {
  what: string
  /** The write that made it, whose credentials can remove it. */
  write: Write
  /** The parameters for the link that undoes that write. They are missing if no reply gave an id. */
  removal?: Record<string, string> | undefined
}

/** Knows what this run created on a foreign host, by the ids that the `links` of the creates find in their replies. */
export class Ledger {
  readonly #api: LoadedApi
  /** By kind and id, each with the write that made it. */
  readonly #owned = new Map<string, Write>()
  readonly #createdIds = new Set<unknown>()
  readonly #idFields: Set<string>
  readonly #existing = new Set<string>()
  readonly #debts = new Map<string, Debt>()
  #lastSettled: Debt | undefined

  constructor(api: LoadedApi) {
    this.#api = api
    const identifiers = Object.values(api.service.contract.operations).flatMap(identifiersOf)
    this.#idFields = new Set(identifiers.map(({ name }) => name).filter((name) => name.endsWith('_id')))
  }

  /** Whether a request acts on something that this run created, or inside of it. */
  owns(route: Route): boolean {
    return this.makerOf(route) !== undefined
  }

  /** The write that made what a request acts on. */
  makerOf({ operation, params }: Route): Write | undefined {
    return identifiersOf(operation)
      .map(({ name, kind }) => this.#owned.get(`${kind} ${params[name]}`))
      .findLast(Boolean)
  }

  created(id: unknown): boolean {
    return this.#createdIds.has(id)
  }

  /** The ids by which a body names other things, such as the agent to give a mandate to. */
  idsIn(fields: unknown): unknown[] {
    return Object.entries(isRecord(fields) ? fields : {}).flatMap(([name, id]) =>
      this.#idFields.has(name) ? [id] : [],
    )
  }

  /** Takes note of a success. */
  record(exchange: Exchange): void {
    const { operation, params, request, json } = exchange
    if (operation.effect === 'read') return this.#noteExisting(json)
    if (operation.method === 'DELETE') return this.settle(exchange)
    if (!this.#makes(exchange)) return

    // An id that the request named, or that a read showed before, is not new, whatever the host says.
    const isGiven = (id: string): boolean => Object.values(params).includes(id) && id !== runNameIn(request)
    const links = followLinks(this.#api, exchange)
    const ids = new Set<string>()
    for (const link of links) {
      for (const { name, kind } of identifiersOf(link.operation)) {
        const id = link.params[name]
        if (id === undefined || isGiven(id)) continue
        if (!this.#existing.has(id)) this.#own(kind, id, exchange)
        if (this.#owned.has(`${kind} ${id}`)) ids.add(id)
      }
    }

    // Without a link, the reply's own id still tells the user what to look for.
    const named =
      ids.size > 0 ? [...ids] : [valueAt(json, '/id')].filter((id) => typeof id === 'string' || typeof id === 'number')
    const marks = named.length > 0 ? named.join(', ') : runNameIn(request)
    const what = marks ? `what ${operation.id} made (${marks})` : `the effect of ${operation.id}`
    const undoing = undoingOf(this.#api, operation)
    const removal = links.find((link) => link.operation === undoing?.operation && this.owns(link))
    const key = removal ? keyOf(removal) : what
    if (!this.#debts.has(key)) this.#debts.set(key, { what, write: exchange, removal: removal?.params })
  }

  /** A write was sent, and nothing says whether it took effect. */
  recordUnknown(write: Write, why: string): void {
    // A change to the run's own thing goes when that thing does.
    if (this.owns(write) && !accumulates(write.operation)) return
    const name = runNameIn(write.request)
    const what = `whatever ${write.operation.id} did, since ${why}${name ? ` (look for ${name})` : ''}`
    this.#debts.set(what, { what, write })
  }

  /** Owns a thing that a list has shown under the run's name. `route` is the request that would remove it. */
  adopt({ operation, params }: Route, id: string, write: Write): void {
    for (const { name, kind } of identifiersOf(operation)) if (params[name] === id) this.#own(kind, id, write)
  }

  /** What this request deletes is gone. */
  settle(route: Route): void {
    if (route.operation.method !== 'DELETE') return
    this.#lastSettled = this.#debts.get(keyOf(route)) ?? this.#lastSettled
    this.#debts.delete(keyOf(route))
  }

  /** What the running check has deleted last. */
  get lastSettled(): Debt | undefined {
    return this.#lastSettled
  }

  /** Hands over the open debts, the latest first. */
  takeDebts(): Debt[] {
    const debts = [...this.#debts.values()].reverse()
    this.#debts.clear()
    this.#lastSettled = undefined
    return debts
  }

  /** A write that sets something under a name of the run's own makes that thing, though it can be repeated. */
  #makes({ operation, request }: Write): boolean {
    return accumulates(operation) || (!!runNameIn(request) && !!undoingOf(this.#api, operation))
  }

  #own(kind: string, id: string, write: Write): void {
    if (!this.#owned.has(`${kind} ${id}`)) this.#owned.set(`${kind} ${id}`, write)
    this.#createdIds.add(id)
  }

  #noteExisting(json: unknown): void {
    for (const [, text] of stringsIn(json)) this.#existing.add(text)
  }
}

function keyOf({ operation, params }: Route): string {
  return JSON.stringify([operation.id, identifiersOf(operation).map(({ name }) => params[name])])
}
