import { defaults, type Fetch } from '../../../client/options.js'
import { parseRetryAfter, sleep } from '../../../client/retry.js'
import type { Operation } from '../../../contract/operation.js'
import {
  type Exchange,
  fieldsOf,
  type ReceivedReply,
  type SentRequest,
  toExchange,
  toSentRequest,
} from '../../judge/exchange.js'
import { harvestSecrets } from '../../judge/harvest.js'
import { judgeExchange } from '../../judge/judge.js'
import type { Judgement } from '../../judge/judgement.js'
import { expectationFor } from '../../judge/reply.js'
import { createRouter, type Route } from '../../judge/router.js'
import type { Secrets } from '../../judge/secrets.js'
import { sourceOf, type Subject } from '../../judge/subject.js'
import { AccountValues } from '../account-values.js'
import { Skipped, Unfinished } from '../stops.js'
import type { RunOptions, Target } from '../target.js'
import { Ledger } from './ledger.js'
import { Pacer } from './pacer.js'
import { effectRefusal, ownershipRefusal, touchesExisting } from './policy.js'
import { transmit, Unreachable } from './transport.js'

const RATE_LIMITED_RETRIES = 2
const FAILURES_BEFORE_GIVING_UP = 3

export interface JudgedExchange extends Exchange {
  /** What the judge found. A check adds its own findings here. */
  judgement: Judgement
}

/** What the gate knows of the check that is running. */
export interface Passage {
  /** The operations that the check said it would send. */
  uses: readonly string[]
  /** Operations whose effects the check will undo itself, and which may therefore touch what exists. */
  guarded: Set<string>
  exchanges: JudgedExchange[]
  /** While it is set, requests pass in spite of an interrupt. */
  cleaningUp: boolean
}

/** All traffic of a run passes here: the safety rule, the pace and the limits are enforced, and each reply is judged. */
export class Gate {
  readonly ledger: Ledger
  readonly accountValues = new AccountValues()
  readonly #subject: Subject
  readonly #target: Target
  readonly #options: RunOptions
  readonly #secrets: Secrets
  readonly #pacer: Pacer
  readonly #route: ReturnType<typeof createRouter>
  #failuresInARow = 0

  constructor(subject: Subject, target: Target, options: RunOptions, secrets: Secrets) {
    this.ledger = new Ledger(subject)
    this.#subject = subject
    this.#target = target
    this.#options = options
    this.#secrets = secrets
    this.accountValues.note(options.ids)
    this.#pacer = new Pacer(subject.service.contract)
    this.#route = createRouter(subject.service.contract, target.baseUrl)
  }

  /** `isAuthenticated` is false for a request whose credentials are absent or wrong on purpose. */
  async send(passage: Passage, request: SentRequest, isAuthenticated = true): Promise<JudgedExchange> {
    const route = this.#admit(passage, request)
    const { operation } = route
    const { spec } = this.#subject
    const source = sourceOf(this.#subject, operation.id)
    harvestSecrets(this.#secrets, spec, source.body?.content, fieldsOf(request))

    const exchange = toExchange(route, request, await this.#transmit(passage, operation, request, isAuthenticated))
    harvestSecrets(this.#secrets, spec, expectationFor(source, exchange.status)?.response.content, exchange.json)
    if (this.#target.kind === 'foreign') {
      if (operation.effect === 'read') this.accountValues.note(exchange.json)
      if (!passage.guarded.has(operation.id)) this.ledger.record(exchange)
    }
    const judged = { ...exchange, judgement: judgeExchange(this.#subject, exchange) }
    passage.exchanges.push(judged)
    return judged
  }

  /** The gate as a `fetch`, for a typed client. */
  fetchFor(passage: Passage): Fetch {
    return async (url, init) => {
      const { status, headers, bytes } = await this.send(passage, toSentRequest(url, init))
      return new Response(bytes?.length ? bytes : null, { status, headers })
    }
  }

  #admit(passage: Passage, request: SentRequest): Route {
    // Decided by what is about to go on the wire, and not by what the check says that it is doing.
    const route = this.#route(request.method, request.url)
    if (!route) throw new Skipped('the host redirected to a URL that is no operation')
    const { operation } = route
    const refusal = effectRefusal(operation, this.#target, this.#options)
    if (refusal) throw new Skipped(refusal)
    if (this.#target.kind === 'foreign' && operation.effect !== 'read' && !passage.guarded.has(operation.id)) {
      const isTheRunsOwn =
        (!touchesExisting(operation) || this.ledger.owns(route)) && !this.ledger.namesAnother(fieldsOf(request))
      if (!isTheRunsOwn) throw new Skipped(ownershipRefusal(operation))
    }
    if (!passage.cleaningUp && !passage.uses.includes(operation.id)) {
      throw new Unfinished(`the check sent ${operation.id}, which its plan does not list`)
    }
    return route
  }

  async #transmit(
    passage: Passage,
    operation: Operation,
    request: SentRequest,
    isAuthenticated: boolean,
  ): Promise<ReceivedReply> {
    const interrupt = passage.cleaningUp ? undefined : this.#options.signal
    const isRead = operation.effect === 'read'
    const timeoutMs = Math.max(this.#options.timeoutMs, (operation.timeoutSeconds ?? 0) * 1000)

    for (let retry = 0; ; retry++) {
      if (this.#target.kind === 'foreign')
        await this.#pacer.wait(operation, isAuthenticated && operation.security.length > 0, interrupt)
      if (interrupt?.aborted) throw new Unfinished('the run was interrupted', true)
      // A write that is under way is seen through, since only its reply tells what there is to clean up.
      const reply = await transmit(
        this.#target.fetch ?? fetch,
        request,
        timeoutMs,
        isRead ? interrupt : undefined,
      ).catch((error: Unfinished) => {
        const neverArrived = error instanceof Unreachable
        if (!isRead && !neverArrived && this.#target.kind === 'foreign')
          this.ledger.recordUnknown(operation, 'its reply was lost')
        const isHopeless = neverArrived || ++this.#failuresInARow >= FAILURES_BEFORE_GIVING_UP
        throw new Unfinished(`${operation.id}: ${error.message}`, error.final || isHopeless)
      })
      this.#failuresInARow = 0
      if (reply.status !== 429) return reply

      const wait = parseRetryAfter(reply.headers.get('retry-after')) ?? defaults.longestBackoffMs
      if (retry === RATE_LIMITED_RETRIES || wait > defaults.longestRetryAfterMs) {
        throw new Unfinished(`${operation.id}: the host keeps answering 429`, true)
      }
      await sleep(wait, interrupt)
    }
  }
}
