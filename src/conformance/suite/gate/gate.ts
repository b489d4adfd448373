import type { Operation } from '../../../contract/operation.js'
import { type LoadedApi } from '../../judge/api.js'
import { fillEmptyLists } from '../../judge/body.js'
import {
  accountNeedOf,
  replyCursor,
  toExchange,
  type Exchange,
  type ReceivedReply,
  type RoutedRequest,
  type SentRequest,
} from '../../judge/exchange.js'
import { isFrom, type Judgement } from '../../judge/finding.js'
import { judgeExchange } from '../../judge/judge.js'
import { createRouter } from '../../judge/router.js'
import { Secrets, collectReplySecrets, collectRequestSecrets } from '../../judge/secrets.js'
import { AccountValues } from '../account-values.js'
import { NAME_PREFIX, parseRequestBody, runNameIn } from '../requests.js'
import { AlreadyDone, MissingRoute, Skipped, Unfinished } from '../stops.js'
import type { RunOptions, Target } from '../target.js'
import { CreatedResources } from './created-resources.js'
import { RetryingSender, mayBeSentTwice } from './retrying-sender.js'
import { safetyRefusal } from './safety-rules.js'

const UNAVAILABLE = [502, 503, 504]
/** What a host answers to a repeat of a delete, or of a change of state, that has already taken effect. */
const ALREADY_DONE = [404, 409, 410]

export interface JudgedExchange extends Exchange {
  /** What the judge found. A check adds its own findings here. */
  judgement: Judgement
}

/** What the gate knows of the check that is running. */
export interface CheckState {
  /** The operations that the check said it would send. */
  uses: readonly string[]
  permitted: Set<string>
  borrowed: Set<string>
  exchanges: JudgedExchange[]
  /** While it is set, requests are sent even after an interrupt. */
  cleaningUp: boolean
}

/** Sends every request of a run: it enforces the safety rules, records what is created, and has replies judged. */
export class Gate {
  readonly created: CreatedResources
  readonly accountValues: AccountValues
  /** For the report: where the run had to ask again. */
  readonly notes = new Set<string>()
  readonly #api: LoadedApi
  readonly #target: Target
  readonly #options: RunOptions
  readonly #secrets: Secrets
  readonly #sender: RetryingSender
  readonly #router: ReturnType<typeof createRouter>
  readonly #missingRoutes = new Set<string>()
  #hasAnnouncedRunName = false

  constructor(api: LoadedApi, target: Target, options: RunOptions, secrets: Secrets) {
    this.created = new CreatedResources(api)
    this.accountValues = new AccountValues(api)
    this.#api = api
    this.#target = target
    this.#options = options
    this.#secrets = secrets
    this.#sender = new RetryingSender(api.service.contract, target, options, this.notes)
    this.#router = createRouter(api.service.contract, target.baseUrl)
    this.accountValues.note(options.ids)
  }

  async send(check: CheckState, request: SentRequest, { isAnonymous = false } = {}): Promise<JudgedExchange> {
    const routed = await this.#route(request)
    const { operation } = routed
    const refusal = this.#safetyRefusal(check, routed)
    if (refusal) throw new Skipped(refusal)
    if (!check.cleaningUp && !check.uses.includes(operation.id))
      throw new Unfinished(`the check sent ${operation.id}, which its plan does not list`)
    if (this.#canHarm(operation) && runNameIn(request)) this.#announceRunName()

    if (this.#missingRoutes.has(operation.id)) throw new MissingRoute(operation.id)

    collectRequestSecrets(this.#secrets, this.#api, routed)
    if (this.#target.hasRealAccount) this.accountValues.noteOurs(routed)
    const exchange = this.#judge(check, routed, await this.#transmit(check, routed, isAnonymous))
    if (exchange.judgement.findings.some((finding) => isFrom(finding, 'missing_route'))) {
      this.#missingRoutes.add(operation.id)
      throw new MissingRoute(operation.id)
    }
    if (!this.#target.hasRealAccount) return exchange

    if (operation.effect === 'read') this.accountValues.note(exchange.json)
    if (exchange.succeeded && !check.borrowed.has(operation.id)) this.created.recordSuccess(exchange)
    // Some vendors answer 5xx when an account lacks a feature. Every check would report that as the host's fault.
    const need = exchange.status >= 500 && accountNeedOf(this.#api, exchange)
    if (need) throw new Skipped(`the account needs ${need} (status ${exchange.status})`)
    return exchange
  }

  #judge(check: CheckState, routed: RoutedRequest, reply: ReceivedReply): JudgedExchange {
    const exchange = toExchange(this.#api, routed, reply)
    collectReplySecrets(this.#secrets, this.#api, exchange)
    const judgement = judgeExchange(this.#api, exchange, { isMock: !this.#target.keepsState })
    const root = this.#target.isBuiltFromSpec ? undefined : replyCursor(this.#api, exchange)
    const judged = { ...exchange, json: root ? fillEmptyLists(root) : exchange.json, judgement }
    check.exchanges.push(judged)
    return judged
  }

  /** Why the safety rules would refuse a request, if they would. */
  async refusalOf(check: CheckState, request: SentRequest): Promise<string | undefined> {
    return this.#router(request.method, request.url) && this.#safetyRefusal(check, await this.#route(request))
  }

  /** The rules go by the request itself, so that a check cannot get past them by naming another operation. */
  async #route(request: SentRequest): Promise<RoutedRequest> {
    const route = this.#router(request.method, request.url)
    if (!route) throw new Skipped('the host redirected to a URL that is no operation')
    return { ...route, request, requestBody: (await parseRequestBody(request, route.operation))?.value }
  }

  #canHarm({ effect }: Operation): boolean {
    return this.#target.hasRealAccount && effect !== 'read'
  }

  #safetyRefusal({ permitted, borrowed }: CheckState, routed: RoutedRequest): string | undefined {
    const context = { api: this.#api, allow: this.#options.allow, created: this.created, permitted, borrowed }
    return this.#canHarm(routed.operation) ? safetyRefusal(routed, context) : undefined
  }

  #announceRunName(): void {
    if (this.#hasAnnouncedRunName) return
    this.#hasAnnouncedRunName = true
    const text = `What this run makes is named ${NAME_PREFIX}…. If the run is killed, look for that name.`
    this.#options.onNotice({ service: this.#api.name, text })
  }

  /** Sends a request, and keeps track of a write that may have taken effect although it failed. */
  async #transmit(check: CheckState, routed: RoutedRequest, isAnonymous: boolean): Promise<ReceivedReply> {
    const { operation } = routed
    const { cleaningUp } = check
    const { outcome, maybeApplied, throttled } = await this.#sender.send({ ...routed, isAnonymous, cleaningUp })
    if (throttled) this.#judge(check, routed, throttled)
    const isLost = outcome instanceof Unfinished
    const status = isLost ? 0 : outcome.status

    const mayHaveActed = !!maybeApplied || (!isLost && status < 400)
    if (mayHaveActed && this.#canHarm(operation) && !cleaningUp) this.created.recordChange(routed)
    if (maybeApplied && this.#canHarm(operation)) {
      if (ALREADY_DONE.includes(status) && this.created.owns(routed)) {
        this.created.markDeleted(routed)
        throw new AlreadyDone(`${operation.id} took effect although ${maybeApplied}`)
      }
      const hasSucceeded = status >= 200 && status < 400
      // A borrowed value is restored anyway. But a write with no reply may still be running, and land after that.
      const willBeRestored = check.borrowed.has(operation.id) && !isLost
      if (!hasSucceeded && !willBeRestored && !cleaningUp) this.created.recordUnknown(routed, maybeApplied)
      if (UNAVAILABLE.includes(status) && !mayBeSentTwice(operation)) {
        const reason = `${operation.id} found the host unavailable (status ${status}), and is never sent twice`
        this.notes.add(reason)
        throw new Skipped(reason)
      }
    }
    if (isLost) throw outcome
    return outcome
  }
}
