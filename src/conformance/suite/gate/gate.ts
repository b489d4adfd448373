import type { Fetch } from '../../../client/options.js'
import { JSON_TYPE } from '../../../contract/media-type.js'
import { declaredResponseFor, specOf, type LoadedApi } from '../../judge/api.js'
import {
  accountNeedOf,
  fieldsOf,
  toExchange,
  toSentRequest,
  type Exchange,
  type ReceivedReply,
  type SentRequest,
} from '../../judge/exchange.js'
import type { Judgement } from '../../judge/finding.js'
import { judgeExchange } from '../../judge/judge.js'
import { createRouter } from '../../judge/router.js'
import { collectBodySecrets, type Secrets } from '../../judge/secrets.js'
import { AccountValues } from '../curl.js'
import { NAME_PREFIX, runNameIn } from '../run-name.js'
import { AlreadyDone, Skipped, Unfinished } from '../stops.js'
import type { RunOptions, Target } from '../target.js'
import { Ledger, type Write } from './created-resources.js'
import { makesRecord, undoingOf } from './creation.js'
import { Courier, mayBeSentTwice } from './retrying-sender.js'
import { effectRefusal, ownershipRefusal, standingRefusal, touchesExisting } from './safety-rules.js'

const UNAVAILABLE = [502, 503, 504]
const GONE_OR_SETTLED = [404, 409, 410]

export interface JudgedExchange extends Exchange {
  /** What the judge found. A check adds its own findings here. */
  judgement: Judgement
}

/** What the gate knows of the check that is running. */
export interface Passage {
  /** The operations that the check said it would send. */
  uses: readonly string[]
  /** Operations that may reach into what exists, as long as the request has the run's name or one of its ids. */
  permitted: Set<string>
  /** Operations that may overwrite what exists, since the user has been told and the check will put it back. */
  borrowed: Set<string>
  exchanges: JudgedExchange[]
  /** While it is set, requests pass in spite of an interrupt. */
  cleaningUp: boolean
}

/** All traffic of a run passes here: the safety rules are enforced, what is made is noted, and each reply is judged. */
export class Gate {
  readonly ledger: Ledger
  readonly accountValues = new AccountValues()
  /** For the report: where the run had to ask again. */
  readonly notes = new Set<string>()
  readonly #api: LoadedApi
  readonly #target: Target
  readonly #options: RunOptions
  readonly #secrets: Secrets
  readonly #courier: Courier
  readonly #route: ReturnType<typeof createRouter>
  #hasToldItsName = false

  constructor(api: LoadedApi, target: Target, options: RunOptions, secrets: Secrets) {
    this.ledger = new Ledger(api)
    this.#api = api
    this.#target = target
    this.#options = options
    this.#secrets = secrets
    this.accountValues.note(options.ids)
    this.#courier = new Courier(api.service.contract, target, options, this.notes)
    this.#route = createRouter(api.service.contract, target.baseUrl)
  }

  /** `isAuthenticated` is false for a request whose credentials are absent or wrong on purpose. */
  async send(passage: Passage, request: SentRequest, isAuthenticated = true): Promise<JudgedExchange> {
    const { operation, params } = this.#admit(passage, request)
    const { spec } = this.#api
    const source = specOf(this.#api, operation.id)
    collectBodySecrets(this.#secrets, spec, source.body?.content, fieldsOf(request))

    const reply = await this.#deliver(passage, { operation, params, request }, isAuthenticated)
    const exchange = toExchange({ operation, params }, request, reply)
    collectBodySecrets(
      this.#secrets,
      spec,
      declaredResponseFor(source, exchange.status)?.response.content,
      exchange.json,
    )
    if (this.#target.kind === 'foreign') {
      if (operation.effect === 'read') this.accountValues.note(exchange.json)
      if (exchange.succeeded && !passage.borrowed.has(operation.id)) this.ledger.record(exchange)
    }
    const isMock = this.#target.kind === 'mock'
    const judged = { ...exchange, judgement: judgeExchange(this.#api, exchange, { isMock }) }
    passage.exchanges.push(judged)
    // No check can make anything of this 5xx, and each would take it for the host's fault.
    const lack = this.#target.kind === 'foreign' && exchange.status >= 500 && accountNeedOf(this.#api, exchange)
    if (lack) throw new Skipped(`the account needs ${lack} (status ${exchange.status})`)
    return judged
  }

  /** Why `send` would refuse a request, if it would. */
  refusalOf(passage: Passage, request: SentRequest): string | undefined {
    const route = this.#route(request.method, request.url)
    const isRisky = route && this.#target.kind === 'foreign' && route.operation.effect !== 'read'
    return isRisky ? this.#refusalOf(passage, { ...route, request }) : undefined
  }

  /** The gate as a `fetch`, for a typed client. */
  fetchFor(passage: Passage): Fetch {
    return async (url, init) => {
      const { status, headers, bytes } = await this.send(passage, toSentRequest(url, init))
      return new Response(bytes?.length ? bytes : null, { status, headers })
    }
  }

  #admit(passage: Passage, request: SentRequest): Write {
    // Decided by what is about to go on the wire, and not by what the check says that it is doing.
    const route = this.#route(request.method, request.url)
    if (!route) throw new Skipped('the host redirected to a URL that is no operation')
    const write = { ...route, request }
    const { operation } = route
    const isRisky = this.#target.kind === 'foreign' && operation.effect !== 'read'
    const refusal = isRisky && this.#refusalOf(passage, write)
    if (refusal) throw new Skipped(refusal)
    if (!passage.cleaningUp && !passage.uses.includes(operation.id)) {
      throw new Unfinished(`the check sent ${operation.id}, which its plan does not list`)
    }
    if (isRisky && !this.#hasToldItsName && runNameIn(request)) {
      this.#hasToldItsName = true
      const text = `What this run makes is named ${NAME_PREFIX}…. If the run is killed, look for that name.`
      this.#options.onNotice({ service: this.#api.name, text })
    }
    return write
  }

  #refusalOf({ permitted, borrowed }: Passage, write: Write): string | undefined {
    const { operation, request } = write
    const fields = fieldsOf(request)
    const refusal = standingRefusal(this.#api, operation, this.#target, this.#options, fields)
    if (refusal || borrowed.has(operation.id)) return refusal

    const { ledger } = this
    const ids = ledger.idsIn(fields)
    const isTraceable = !!runNameIn(request) || ledger.owns(write) || ids.some((id) => ledger.created(id))
    const keepsToItsOwn = (!touchesExisting(operation) || ledger.owns(write)) && ids.every((id) => ledger.created(id))
    if (!(permitted.has(operation.id) ? isTraceable : keepsToItsOwn)) return ownershipRefusal(operation)
    if (isTraceable || !makesRecord(this.#api, operation)) return undefined

    // A probe may spoil the name itself. Only a faulty host makes anything of that, and it is then removed by its id.
    const isInvalid = this.#api.validators.requests[operation.id]?.body?.[JSON_TYPE]?.(fields) === false
    const undoing = undoingOf(this.#api, operation)
    if (isInvalid && undoing && !effectRefusal(undoing.operation, this.#target, this.#options)) return undefined
    return `${operation.id} could make something that lacks the run's name`
  }

  async #deliver({ cleaningUp, borrowed }: Passage, write: Write, isAuthenticated: boolean): Promise<ReceivedReply> {
    const { operation } = write
    const { outcome, doubt } = await this.#courier.deliver({ ...write, isAuthenticated, cleaningUp })
    const status = outcome instanceof Unfinished ? 0 : outcome.status

    if (doubt && this.#target.kind === 'foreign' && operation.effect !== 'read') {
      if (GONE_OR_SETTLED.includes(status) && this.ledger.owns(write)) {
        this.ledger.settle(write)
        throw new AlreadyDone(`${operation.id} took effect although ${doubt}`)
      }
      // A gateway can give up on a write that the host behind it still carries out.
      const hasSucceeded = status >= 200 && status < 400
      // The put-back makes up for a change that failed, but not for one that may still be under way.
      const isMadeUpFor = borrowed.has(operation.id) && !(outcome instanceof Unfinished)
      if (!hasSucceeded && !isMadeUpFor && !cleaningUp) this.ledger.recordUnknown(write, doubt)
      if (UNAVAILABLE.includes(status) && !mayBeSentTwice(operation)) {
        const reason = `${operation.id} found the host unavailable (status ${status}), and is never sent twice`
        this.notes.add(reason)
        throw new Skipped(reason)
      }
    }
    if (outcome instanceof Unfinished) throw outcome
    return outcome
  }
}
