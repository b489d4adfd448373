import { createServiceClient } from '../../../client/create-client.js'
import type { Fetch } from '../../../client/options.js'
import { JSON_TYPE, mediaTypeOf } from '../../../contract/media-type.js'
import { ApiError, ApiQuartetError } from '../../../errors.js'
import { own } from '../../../util/json.js'
import { verifyEvent } from '../../../webhooks/verify.js'
import { toSentRequest } from '../../judge/exchange.js'
import { isFrom, Judgement, type ScenarioCheckName } from '../../judge/finding.js'
import { judgeWebhook } from '../../judge/judge.js'
import { moveBack } from '../../judge/move-back.js'
import { describeRefusal, fail, isGuessedStatus, requireSuccess, type CheckContext } from '../check.js'
import { expectBarred } from '../checks/barred-keys.js'
import { checkPaging } from '../checks/paging.js'
import type { JudgedExchange } from '../gate/gate.js'
import { eventually } from '../polling.js'
import { newRunName } from '../requests.js'
import { Failed, MissingRoute, Skipped } from '../stops.js'
import type { SandboxAccess } from '../target.js'
import { borrow, type BorrowedValue } from './borrow.js'
import { expectValue } from './expectations.js'

export interface ServiceTypes {
  operationId: string
  client: unknown
  options: object
  control: unknown
  events: unknown
}

export const NEEDS_SANDBOX = 'it needs a sandbox that the run started'

/** What a scenario works with. A finding is attached to the latest exchange, so assert right after the call. */
export class ScenarioTools<Types extends ServiceTypes> {
  /** Throws `ApiError`s as usual. One that a scenario does not catch is a finding. */
  readonly client: Types['client']
  readonly credentials: Readonly<Record<string, string>>
  protected readonly ctx: CheckContext

  constructor(ctx: CheckContext) {
    this.ctx = ctx
    this.credentials = ctx.target.credentials
    this.client = this.clientWith({})
  }

  /** A client with some options replaced, such as a key that the scenario has made. `''` removes a credential. */
  clientWith(options: Types['options']): Types['client'] {
    const { api, target, secrets } = this.ctx
    for (const [option, source] of Object.entries(api.service.credentials)) {
      if (!source.public) secrets.add(own(options as Record<string, unknown>, option), option)
    }
    const fetch: Fetch = async (url, init) => {
      const { status, headers, bytes, json } = await this.ctx.send(toSentRequest(url, init))
      // A scenario is written for our own shapes, so it gets each reply with its moved parts put back.
      const isJson = json !== undefined && mediaTypeOf(headers.get('content-type')) === JSON_TYPE
      const body = isJson ? JSON.stringify(json) : bytes
      return new Response(body?.length ? body : null, { status, headers })
    }
    // The judge validates each reply, and the gate handles retries and timeouts.
    const settings = { baseUrl: target.baseUrl, fetch, validate: 'off', maxRetries: 0, timeoutMs: Infinity } as const
    return createServiceClient(api.service, { ...target.credentials, ...settings, ...options })
  }

  /** A name that the account cannot have already. Whatever a scenario makes on an external host must carry one. */
  uniqueName(): string {
    return newRunName()
  }

  /** A value from `--id`. */
  given(name: string): string | undefined {
    return own(this.ctx.options.ids, name)
  }

  skip(reason: string): never {
    throw new Skipped(reason)
  }

  /** Skips the scenario if a value is missing. Use it for a field that the spec only guesses. */
  need<Value>(value: Value | null | undefined, what: string): Value {
    return value ?? this.skip(`the host did not give ${what}`)
  }

  /**
   * Every field of `expected` must be in `received`, at any depth. `pointer` is where `received` sits in the reply. A
   * difference in a guessed field is drift, and the scenario goes on. Give a `rule` for a value that is worked out.
   */
  expect(check: ScenarioCheckName, received: unknown, expected: unknown, pointer = '', rule?: string): void {
    expectValue(this.ctx, this.#latest(), { check, pointer, rule }, received, expected)
  }

  /**
   * Runs steps that the vendor's words do not back. If a vendor's host refuses one, or an assertion fails, that is drift,
   * and the scenario goes on after them with `undefined`.
   */
  async guessing<Result>(steps: () => Result | Promise<Result>): Promise<Result | undefined> {
    const { ctx } = this
    if (ctx.target.isBuiltFromSpec) return await steps()
    try {
      return await Promise.resolve()
        .then(steps)
        .catch((error: unknown) => {
          if (error instanceof ApiError) requireSuccess(ctx, this.#latest())
          throw error
        })
    } catch (error) {
      const { recorded } = error instanceof Failed ? error : {}
      if (!recorded || isFrom(recorded.finding, 'not_a_server_error')) throw error
      Object.assign(recorded.finding, { severity: 'drift', evidence: 'inferred' })
      if (!this.#latest().succeeded) recorded.judgement.downgradeToDrift()
      return undefined
    }
  }

  /** Gives undefined if the host lacks an operation that only the vendor's later material has. */
  async ifPresent<Result>(call: Promise<Result>): Promise<Result | undefined> {
    return await call.catch((error: unknown) => {
      if (error instanceof MissingRoute) return undefined
      throw error
    })
  }

  /** Asserts something other than an equality. `expected` says it in words, such as "a list without the deleted rule". */
  ensure(check: ScenarioCheckName, holds: boolean, expected: string, pointer = ''): void {
    if (!holds) fail(this.#latest(), { check, pointer, expected, received: 'something else' })
  }

  /** The list at `pointer` must have an item with the expected id, and that item must have the other fields too. */
  expectListed<Item extends { id?: string }>(
    check: ScenarioCheckName,
    items: readonly Item[] | undefined,
    expected: Partial<Item>,
    pointer: string,
  ): void {
    const index = this.need(items, `a list at ${pointer}`).findIndex(({ id }) => id === expected.id)
    this.ensure(check, index >= 0, 'a list with the new item', pointer)
    this.expect(check, items?.[index], expected, `${pointer}/${index}`)
  }

  /** The call must be refused. Where the spec only guesses the status, any 4xx will do. */
  async refused(check: ScenarioCheckName, call: Promise<unknown>, status: number, code?: string): Promise<void> {
    const error = await call.then(
      () => undefined,
      (failure: unknown) => {
        // A success that the client cannot read is still a success.
        if (failure instanceof ApiError || (failure as Error).name === 'ContractError')
          return failure as Partial<ApiError>
        throw failure
      },
    )
    const exchange = this.#latest()
    if (exchange.status === status && (code === undefined || error?.code === code)) return
    const isRefused = exchange.status >= 400 && exchange.status < 500
    if (isRefused && isGuessedStatus(this.ctx, exchange, status)) return
    fail(exchange, {
      // A host that refuses in another way has not ignored the credentials.
      check: isRefused && check === 'ignored_auth' ? 'status_code_conformance' : check,
      expected: `status ${status}${code ? ` "${code}"` : ''}`,
      received: describeRefusal(this.ctx, exchange),
      detail: `${status}${isRefused ? `:${exchange.status}` : ''}`,
    })
  }

  /**
   * Expects a key that the scenario has made to be refused by each operation in `uses` that needs another kind of key
   * or another scope. On a real account, only reads are tried. With `only`, only those that need that scope are.
   */
  async expectBarred(options: Types['options'], scopes: readonly string[], only?: string): Promise<void> {
    await expectBarred(this.ctx, options as Record<string, string>, scopes, only)
  }

  /** Walks a list's pages, and checks that none repeats or skips an item. */
  async expectPaging(operationId: Types['operationId'], params: Readonly<Record<string, unknown>> = {}): Promise<void> {
    const operation = this.ctx.api.service.contract.operations[operationId]
    if (operation) await checkPaging(this.ctx, operation, params)
  }

  /** Repeats reads and their assertions while they fail, for a few seconds. Wrap each read that follows a write. */
  eventually<Result>(read: () => Promise<Result>): Promise<Result> {
    return eventually(this.ctx, read)
  }

  /**
   * Lets operations through the gate that act inside something that the account had, or that could overwrite. Each
   * request must still carry a `uniqueName` or an id that the run created. The clean-up removes what it creates.
   */
  permit(...operationIds: Types['operationId'][]): void {
    for (const id of operationIds) this.ctx.permitted.add(id)
  }

  /** The only way to change a value that the account had. It is put back even after a failure or Ctrl-C. */
  borrow(value: BorrowedValue<Types['operationId']>): Promise<void> {
    return borrow(this.ctx, value)
  }

  /** Adds a step that runs when the scenario ends, however it ends. `what` names the thing that it undoes. */
  onCleanUp(what: string, undo: () => Promise<unknown>): void {
    this.ctx.cleanUpSteps.push({ what, undo })
  }

  #latest(): JudgedExchange {
    const exchange = this.ctx.exchanges.at(-1)
    if (!exchange) throw new Error('A scenario must make a call before it asserts.')
    return exchange
  }
}

export class SandboxScenarioTools<Types extends ServiceTypes> extends ScenarioTools<Types> {
  get control(): Types['control'] {
    return this.#sandbox.control
  }

  /** Takes the oldest delivery of this type that is signed with the secret, judges its payload, and returns it. */
  async expectWebhook<Type extends keyof Types['events'] & string>(
    type: Type,
    secret = this.#sandbox.webhookSecret ?? '',
  ): Promise<Types['events'][Type]> {
    const { api } = this.ctx
    const { service, webhookDelivery } = api.service.contract
    if (!webhookDelivery) throw new Error(`${service} has no webhooks.`)
    const source = { contract: { service, webhookDelivery }, webhooks: api.validators.webhooks }
    const { control, inbox } = this.#sandbox
    await control.flushWebhooks()

    for (const [index, delivery] of inbox.entries()) {
      const event = await verifyEvent<Record<string, unknown>>(source, { ...delivery, secret, validate: 'off' }).catch(
        (error: unknown) => {
          if (!(error instanceof ApiQuartetError)) throw error
        },
      )
      if (event?.type !== type) continue
      inbox.splice(index, 1)
      this.ctx.judgements.push(judgeWebhook(api, type, event.payload))
      return moveBack(api.spec.document, api.spec.webhooks.get(type)?.body, event.payload)
        .value as Types['events'][Type]
    }
    const judgement = new Judgement(type)
    judgement.add({ check: 'webhook_delivery', expected: 'a delivery that the secret has signed', received: 'none' })
    this.ctx.judgements.push(judgement)
    throw new Failed(`No ${type} arrived.`)
  }

  get #sandbox(): SandboxAccess {
    return this.ctx.target.sandbox ?? this.skip(NEEDS_SANDBOX)
  }
}
