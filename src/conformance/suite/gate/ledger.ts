import { isRecord, valueAt } from '../../../contract/json.js'
import type { Operation } from '../../../contract/operation.js'
import type { Exchange } from '../../judge/exchange.js'
import { followLinks, identifiersOf } from '../../judge/links.js'
import { stringsIn } from '../../judge/privacy.js'
import type { Route } from '../../judge/router.js'
import type { Subject } from '../../judge/subject.js'

/** Something that the run made, and has not yet removed. */
export interface Debt {
  what: string
  /** The DELETE that the create links to. Without one, the API has no way to remove it. */
  removal?: Route | undefined
  /** The request that made it, whose credentials can remove it. */
  exchange?: Exchange | undefined
}

/** Knows what this run created on a foreign host, from the `links` of the creates. */
export class Ledger {
  readonly #subject: Subject
  readonly #owned = new Set<string>()
  readonly #createdIds = new Set<unknown>()
  readonly #idFields: Set<string>
  readonly #existing = new Set<string>()
  readonly #debts = new Map<string, Debt>()

  constructor(subject: Subject) {
    this.#subject = subject
    const identifiers = Object.values(subject.service.contract.operations).flatMap(identifiersOf)
    this.#idFields = new Set(identifiers.map(({ name }) => name).filter((name) => name.endsWith('_id')))
  }

  /** Whether a request acts on something that this run created, or inside of it. */
  owns({ operation, params }: Route): boolean {
    return identifiersOf(operation).some(({ name, kind }) => this.#owned.has(`${kind} ${params[name]}`))
  }

  /** Whether a body names something that this run did not create, such as the agent to give a mandate to. */
  namesAnother(fields: unknown): boolean {
    const entries = isRecord(fields) ? Object.entries(fields) : []
    return entries.some(([name, id]) => this.#idFields.has(name) && !this.#createdIds.has(id))
  }

  record(exchange: Exchange): void {
    const { operation, params, status, succeeded, json } = exchange
    // A gateway can give up on a write that the host behind it still carries out.
    if (status >= 500 && operation.effect !== 'read') this.recordUnknown(operation, `it got status ${status}`)
    if (!succeeded) return
    if (operation.effect === 'read') return this.#noteExisting(json)
    this.#debts.delete(this.#keyOf(operation, params))
    if (operation.method !== 'POST' || operation.repeatable) return

    // An id that the request named, or that a read showed before, is not new, whatever the host says.
    const isNew = (id: string): boolean => !Object.values(params).includes(id) && !this.#existing.has(id)
    const links = followLinks(this.#subject, exchange)
    const ids = new Set<string>()
    for (const link of links) {
      for (const { name, kind } of identifiersOf(link.operation)) {
        const id = link.params[name]
        if (id === undefined) continue
        if (isNew(id)) this.#owned.add(`${kind} ${id}`)
        if (this.#owned.has(`${kind} ${id}`) && !Object.values(params).includes(id)) ids.add(id)
      }
    }

    for (const id of ids) this.#createdIds.add(id)

    // Without a link, the reply's own id still tells the user what to look for.
    const named =
      ids.size > 0 ? [...ids] : [valueAt(json, '/id')].filter((id) => typeof id === 'string' || typeof id === 'number')
    const what = named.length > 0 ? `what ${operation.id} made (${named.join(', ')})` : `the effect of ${operation.id}`
    const removal = links.find((link) => link.operation.method === 'DELETE' && this.owns(link))
    this.#debts.set(removal ? this.#keyOf(removal.operation, removal.params) : what, { what, removal, exchange })
  }

  /** A write was sent, and nothing says whether it took effect. */
  recordUnknown({ id }: Operation, why: string): void {
    const what = `whatever ${id} did, since ${why}`
    this.#debts.set(what, { what })
  }

  /** Hands over the open debts, the latest first. */
  takeDebts(): Debt[] {
    const debts = [...this.#debts.values()].reverse()
    this.#debts.clear()
    return debts
  }

  #keyOf(operation: Operation, params: Record<string, string>): string {
    const ids = identifiersOf(operation).map(({ name }) => params[name])
    return JSON.stringify([operation.id, ids])
  }

  #noteExisting(json: unknown): void {
    for (const [, text] of stringsIn(json)) this.#existing.add(text)
  }
}
