import { isDeepStrictEqual } from 'node:util'
import type { Operation } from '../../contract/operation.js'
import { own } from '../../util/json.js'
import { specOf, type LoadedApi } from '../judge/api.js'
import type { Exchange, SentRequest } from '../judge/exchange.js'
import { followLinks, identifiersOf } from '../judge/links.js'
import { Skipped } from './stops.js'
import type { RunOptions, Target } from './target.js'

/** The indexes of the list items that are tried when the first one leads to an empty list. */
const OTHER_ITEMS = [1, 2, 3, 4]

/** Real values for parameters: those that the user gave, and those that reads have revealed through their links. */
export class KnownIds {
  readonly #api: LoadedApi
  readonly #target: Target
  readonly #given: RunOptions['ids']
  readonly #byOperation = new Map<string, Record<string, string>>()
  readonly #others = new Map<string, Record<string, string>[]>()
  readonly #byKind = new Map<string, string>()

  constructor(api: LoadedApi, target: Target, given: RunOptions['ids']) {
    this.#api = api
    this.#target = target
    this.#given = given
  }

  learnFrom(exchange: Exchange): void {
    for (const { operation, params } of followLinks(this.#api, exchange)) {
      if (!this.#byOperation.has(operation.id)) {
        this.#byOperation.set(operation.id, params)
        const others = OTHER_ITEMS.flatMap((item) => followLinks(this.#api, exchange, item)).filter(
          (link) => link.operation === operation && !isDeepStrictEqual(link.params, params),
        )
        this.#others.set(
          operation.id,
          others.map((link) => link.params),
        )
      }
      for (const { name, kind } of identifiersOf(operation)) {
        if (params[name] !== undefined && !this.#byKind.has(kind)) this.#byKind.set(kind, params[name])
      }
    }
  }

  /** Other values for an operation's parameters, from the next few items of the list that gave the first. */
  othersFor(operationId: string): Record<string, string>[] {
    return this.#others.get(operationId) ?? []
  }

  prefer(operationId: string, params: Record<string, string>): void {
    this.#byOperation.set(operationId, params)
  }

  /** What to pass in place of an operation's example values. */
  paramsFor(operationId: string): Record<string, string | undefined> {
    const operation = this.#api.service.contract.operations[operationId]
    const { hasRealAccount } = this.#target
    if (!operation) return {}
    // The ids of what a real account has are used only for reads.
    const mayUseRealIds = !hasRealAccount || operation.effect === 'read'
    const params: Record<string, string | undefined> = {}

    for (const { name, in: place, required, requiredWith } of operation.parameters) {
      if (place === 'header' || !(required || requiredWith)) continue
      const value = mayUseRealIds ? this.#find(operation, name) : undefined
      // An id that only some credentials need is cleared, or the example's id would make the client choose those.
      if (value !== undefined || (hasRealAccount && !required)) params[name] = value
    }
    for (const { name, 'x-required-unless': others } of specOf(this.#api, operationId).parameters) {
      const value = others && mayUseRealIds ? this.#find(operation, name) : undefined
      if (value !== undefined) params[name] = value
    }
    return params
  }

  /** Skips a request that lacks an `x-required-unless` parameter, and also all that could take its place. */
  requireComplete(operationId: string, { url, headers }: SentRequest): void {
    const { credentials, authMethods, headerParameters } = this.#api.service
    const optionsFor = (other: string): readonly string[] => {
      const option = headerParameters?.[other]
      if (typeof option === 'string') return [option]
      return Object.values(authMethods).find(({ schemes }) => schemes.includes(other))?.needs ?? []
    }
    const isHeld = (options: readonly string[]): boolean =>
      options.length > 0 && options.every((option) => this.#target.credentials[option])
    const isSent = (name: string): boolean => new URL(url).searchParams.has(name) || name.toLowerCase() in headers

    const hints = specOf(this.#api, operationId).parameters.flatMap(({ name, 'x-required-unless': others }) => {
      if (!others || [name, ...others].some(isSent) || others.map(optionsFor).some(isHeld)) return []
      const variables = new Set(others.flatMap(optionsFor).map((option) => `, or set ${credentials[option]?.variable}`))
      return `${name}: give --id ${name}=…${[...variables].join('')}`
    })
    if (hints.length > 0) throw new Skipped(`${operationId} needs ${hints.join('; and ')}`)
  }

  #find(operation: Operation, name: string): string | undefined {
    const kind = identifiersOf(operation).find((each) => each.name === name)?.kind
    return (
      own(this.#given, `${operation.id}.${name}`) ??
      this.#byOperation.get(operation.id)?.[name] ??
      own(this.#given, name) ??
      (kind && this.#byKind.get(kind))
    )
  }
}
