import type { Operation } from '../../../contract/operation.js'
import { isRecord, valueAt } from '../../../util/json.js'
import { declaredResponseFor, specOf, type LoadedApi } from '../../judge/api.js'
import type { Exchange, RoutedRequest } from '../../judge/exchange.js'
import { followLinks, identifiersOf, isId } from '../../judge/links.js'
import { isIdField, leavesOf } from '../../judge/privacy.js'
import type { Route } from '../../judge/router.js'
import { runNameIn } from '../requests.js'
import { isCumulative, removalLinkOf } from './creation.js'

/** Something that the run created, or may have created, and has not yet removed. */
export interface PendingCleanup {
  /** Names it in a report. */
  what: string
  /** The write that created it. Its credentials can remove it. */
  write: RoutedRequest
  /** The parameters of the request that removes it. They are missing if no reply gave an id. */
  removalParams?: Record<string, string> | undefined
  /** It came into being with another record, and has no removal of its own. */
  isByproduct?: boolean
}

/** What this run has created on a real account. The ids come from the `links` in the replies to its creates. */
export class CreatedResources {
  readonly #api: LoadedApi
  /** The fields by which a body can name another resource, such as `agent_id`. */
  readonly #idFields: Set<string>
  /** The write that created each resource, by the resource's kind and id. */
  readonly #creators = new Map<string, RoutedRequest>()
  readonly #ids = new Set<string>()
  /** What reads have shown. A faulty host may answer a create with one of these ids, and it must not be deleted. */
  readonly #shownByReads = new Set<string>()
  readonly #pending = new Map<string, PendingCleanup>()
  /** What can only be switched off. A later write may switch it on again. */
  readonly #retirable = new Map<string, PendingCleanup>()
  /** What the running check deleted last. */
  lastDeleted: PendingCleanup | undefined

  constructor(api: LoadedApi) {
    this.#api = api
    const identifiers = Object.values(api.service.contract.operations).flatMap(identifiersOf)
    this.#idFields = new Set(identifiers.map(({ name }) => name).filter((name) => name.endsWith('_id')))
  }

  /** Whether a request acts on, or inside, something that this run created. */
  owns(route: Route): boolean {
    return this.creatorOf(route) !== undefined
  }

  /** The write that created what a request acts on. */
  creatorOf({ operation, params }: Route): RoutedRequest | undefined {
    return identifiersOf(operation)
      .map(({ name, kind }) => this.#creators.get(`${kind} ${params[name]}`))
      .findLast(Boolean)
  }

  hasId(id: unknown): boolean {
    return isId(id) && this.#ids.has(String(id))
  }

  /** The ids by which a body names other resources, such as the agent to give a mandate to. */
  idsIn(body: unknown): unknown[] {
    return Object.entries(isRecord(body) ? body : {}).flatMap(([name, id]) => (this.#idFields.has(name) ? [id] : []))
  }

  recordSuccess(exchange: Exchange): void {
    const { operation, request } = exchange
    if (operation.effect === 'read') return this.#recordRead(exchange)
    if (operation.method === 'DELETE') return this.markDeleted(exchange)
    // A repeatable write, such as a PUT, also creates something when it is given a new run name.
    const setsNewName = runNameIn(request) && removalLinkOf(this.#api, operation)
    if (isCumulative(operation) || setsNewName) this.#recordCreate(exchange)
  }

  /** A write may have switched on what it acts on, which must then be switched off again. */
  recordChange(write: RoutedRequest): void {
    const creator = this.creatorOf(write)
    for (const [key, each] of this.#retirable) if (each.write === creator) this.#pending.set(key, each)
  }

  /** Records a write of which nothing says whether it took effect. */
  recordUnknown(write: RoutedRequest, why: string): void {
    // A change to one of the run's own resources goes away with that resource.
    if (this.owns(write) && !isCumulative(write.operation)) return
    const name = runNameIn(write.request)
    const what = `whatever ${write.operation.id} did, since ${why}${name ? ` (look for ${name})` : ''}`
    this.#pending.set(what, { what, write })
  }

  /** Takes as the run's own a resource that a list has shown under the run's name. `removal` would remove it. */
  adopt(removal: Route, id: string, write: RoutedRequest): void {
    for (const { name, kind } of identifiersOf(removal.operation))
      if (removal.params[name] === id) this.#add(kind, id, write)
  }

  markDeleted(route: Route): void {
    if (route.operation.method !== 'DELETE') return
    this.lastDeleted = this.#pending.get(keyOf(route)) ?? this.lastDeleted
    this.#pending.delete(keyOf(route))
  }

  /** Hands over all that is still to be removed, the newest first. */
  takePending(): PendingCleanup[] {
    const pending = [...this.#pending.values()].reverse()
    this.#pending.clear()
    this.lastDeleted = undefined
    return pending
  }

  #recordRead({ operation, json }: Exchange): void {
    for (const [field, value] of leavesOf(json)) {
      if (typeof value === 'string') this.#shownByReads.add(value)
      else if (typeof value === 'number' && isIdField(field)) this.#shownByReads.add(numericIdKey(operation, value))
    }
  }

  #recordCreate(exchange: Exchange): void {
    const { operation, params, request, json } = exchange
    const runName = runNameIn(request)
    const links = followLinks(this.#api, exchange)
    const ids = new Set<string>()
    for (const link of links) {
      for (const { name, kind } of identifiersOf(link.operation)) {
        const id = link.params[name]
        // An id that the request itself named is that of a parent, unless it is the new run name.
        if (id === undefined || (Object.values(params).includes(id) && id !== runName)) continue
        const existedBefore = this.#shownByReads.has(id) || this.#shownByReads.has(numericIdKey(link.operation, id))
        if (!existedBefore) this.#add(kind, id, exchange)
        if (this.#creators.has(`${kind} ${id}`)) ids.add(id)
      }
    }

    // Without a link, the reply's own id still tells the user what to look for.
    const label = (ids.size > 0 ? [...ids] : [valueAt(json, '/id')].filter(isId)).join(', ') || runName
    const what = label ? `what ${operation.id} made (${label})` : `the effect of ${operation.id}`
    const remover = removalLinkOf(this.#api, operation)?.operation
    const removal = links.find((link) => link.operation === remover && this.owns(link))
    const key = removal ? keyOf(removal) : what
    const pending = this.#retirable.get(key) ?? { what, write: exchange, removalParams: removal?.params }
    if (!this.#pending.has(key)) this.#pending.set(key, pending)
    if (removal && remover?.method !== 'DELETE') this.#retirable.set(key, pending)

    const response = declaredResponseFor(specOf(this.#api, operation.id), exchange.status)?.response
    for (const [thing, pointer] of Object.entries(response?.['x-also-creates'] ?? {})) {
      const what = `the ${thing} that ${operation.id} made (${[valueAt(json, pointer)].find(isId) ?? `for ${label}`})`
      this.#pending.set(what, { what, write: exchange, isByproduct: true })
    }
  }

  #add(kind: string, id: string, write: RoutedRequest): void {
    if (!this.#creators.has(`${kind} ${id}`)) this.#creators.set(`${kind} ${id}`, write)
    this.#ids.add(id)
  }
}

function keyOf({ operation, params }: Route): string {
  return JSON.stringify([operation.id, identifiersOf(operation).map(({ name }) => params[name])])
}

/** Order 1 and DNS record 1 are different things, so a number is an id only under the first segment of its path. */
function numericIdKey({ path }: Operation, id: number | string): string {
  return `/${path.split('/')[1]} ${id}`
}
