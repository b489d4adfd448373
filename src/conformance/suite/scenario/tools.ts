import { isDeepStrictEqual } from 'node:util'
import { ApiError, ApiQuartetError } from '../../../errors.js'
import { fromPointer, isRecord, own, toPointer } from '../../../util/json.js'
import { verifyEvent } from '../../../webhooks/verify.js'
import { Judgement } from '../../judge/finding.js'
import { judgeWebhook } from '../../judge/judge.js'
import { describeRefusal, fail, isGuessedStatus, show, type Run, type Trial } from '../check.js'
import { expectBarred } from '../checks/barred-keys.js'
import { checkPaging } from '../checks/paging.js'
import type { JudgedExchange } from '../gate/gate.js'
import { eventually } from '../polling.js'
import { clientFor } from '../requests.js'
import { newRunName } from '../run-name.js'
import { Failed, Skipped } from '../stops.js'
import type { SandboxAccess } from '../target.js'
import { borrow, type BorrowedValue } from './borrow.js'

export interface ServiceTypes {
  operationId: string
  client: unknown
  options: object
  control: unknown
  events: unknown
}

/** The promises that scenarios check, under Schemathesis's names where it has one. */
export type ScenarioCheckName =
  | 'ensure_resource_availability'
  | 'use_after_free'
  | 'negative_data_rejection'
  | 'ignored_auth'
  | 'idempotent_replay'
  | 'totals_add_up'
  | 'limit_enforced'
  | 'stale_instructions_refused'
  | 'tenant_isolation'
  | 'state_transition'

/** What a scenario works with. A finding is pinned to the latest exchange, so assert right after the call. */
export class ScenarioTools<Types extends ServiceTypes> {
  /** Throws `ApiError`s as usual. One that a scenario does not catch is a finding. */
  readonly client: Types['client']
  readonly credentials: Readonly<Record<string, string>>
  protected readonly run: Run
  protected readonly trial: Trial

  constructor(run: Run, trial: Trial) {
    this.run = run
    this.trial = trial
    this.credentials = run.target.credentials
    this.client = this.clientWith({})
  }

  /** A client with some options replaced, such as a key that the scenario has made. `''` removes a credential. */
  clientWith(options: Types['options']): Types['client'] {
    const { api, target, gate, secrets } = this.run
    for (const [option, source] of Object.entries(api.service.credentials)) {
      if (!source.public) secrets.add(own(options as Record<string, unknown>, option), option)
    }
    return clientFor(api.service, target, { ...options, fetch: gate.fetchFor(this.trial) })
  }

  /** A name that the account cannot have already. Whatever a scenario makes on a foreign host must carry one. */
  uniqueName(): string {
    return newRunName()
  }

  /** A value from `--id`. */
  given(name: string): string | undefined {
    return own(this.run.options.ids, name)
  }

  skip(reason: string): never {
    throw new Skipped(reason)
  }

  /** For a field of an inferred shape: without it, the scenario is skipped and not failed. */
  need<Value>(value: Value | null | undefined, what: string): Value {
    return value ?? this.skip(`the host did not give ${what}`)
  }

  /** Every field of `expected` must be in `received`, at any depth. `pointer` is where `received` sits in the reply. */
  expect(check: ScenarioCheckName, received: unknown, expected: unknown, pointer = ''): void {
    if (isRecord(expected) && isRecord(received)) {
      for (const [key, value] of Object.entries(expected))
        this.expect(check, own(received, key), value, pointer + toPointer([key]))
    } else if (!isDeepStrictEqual(received, expected)) {
      const field = fromPointer(pointer).at(-1) ?? ''
      const [wanted, got] = [show(this.run, expected, field), show(this.run, received, field)]
      const difference = wanted === got ? { expected: `a certain ${wanted}`, received: 'another' } : undefined
      fail(this.#latest(), { check, pointer, expected: wanted, received: got, ...difference })
    }
  }

  /** For what is not an equality. `expected` says it in words, such as "a list without the deleted rule". */
  ensure(check: ScenarioCheckName, holds: boolean, expected: string, pointer = ''): void {
    if (!holds) fail(this.#latest(), { check, pointer, expected, received: 'one that is not' })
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
    if (isGuessedStatus(this.run, exchange, status) && exchange.status >= 400 && exchange.status < 500) return
    fail(exchange, {
      check,
      expected: `status ${status}${code ? ` "${code}"` : ''}`,
      received: describeRefusal(this.run, exchange),
    })
  }

  /**
   * Tries a key that the scenario has made on each operation in its `uses` that the key's kind or scopes do not reach.
   * On a foreign host, those are only the reads. `only` keeps to the operations that ask for that scope.
   */
  async expectBarred(options: Types['options'], scopes: readonly string[], only?: string): Promise<void> {
    await expectBarred(this.run, this.trial, options as Record<string, string>, scopes, only)
  }

  /** Walks a list's pages, and checks that none repeats or skips an item. */
  async expectPaging(operationId: Types['operationId'], params: Readonly<Record<string, unknown>> = {}): Promise<void> {
    const operation = this.run.api.service.contract.operations[operationId]
    if (operation) await checkPaging(this.run, this.trial, operation, params)
  }

  /** Repeats reads and their assertions while they fail, for a few seconds. Wrap each look that follows a write. */
  eventually<Result>(look: () => Promise<Result>): Promise<Result> {
    return eventually(this.run, this.trial, look)
  }

  /**
   * Opens operations that the gate would refuse because they could overwrite, or reach into something that the account
   * had. Each request must still carry a `uniqueName` or an id that the run made. What it makes is removed by its link.
   */
  permit(...operationIds: Types['operationId'][]): void {
    for (const id of operationIds) this.trial.permitted.add(id)
  }

  /** The only way to change a value that the account had. It is put back even after a failure or Ctrl-C. */
  borrow(loan: BorrowedValue<Types['operationId']>): Promise<void> {
    return borrow(this.run, this.trial, loan)
  }

  /** Like `permit`, with a step that runs when the scenario ends, however it ends. */
  guard(operationIds: readonly Types['operationId'][], what: string, undo: () => Promise<unknown>): void {
    this.permit(...operationIds)
    this.trial.undos.push({ what, undo })
  }

  #latest(): JudgedExchange {
    const exchange = this.trial.exchanges.at(-1)
    if (!exchange) throw new Error('A scenario must make a call before it asserts.')
    return exchange
  }
}

export class SandboxScenarioTools<Types extends ServiceTypes> extends ScenarioTools<Types> {
  get control(): Types['control'] {
    return this.#sandbox.control
  }

  /** The oldest unclaimed delivery of this type that the secret has signed. Its payload is judged. */
  async expectWebhook<Type extends keyof Types['events'] & string>(
    type: Type,
    secret = this.#sandbox.webhookSecret ?? '',
  ): Promise<Types['events'][Type]> {
    const { api } = this.run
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
      this.trial.judgements.push(judgeWebhook(api, type, event.payload))
      return event.payload as Types['events'][Type]
    }
    const judgement = new Judgement(type)
    judgement.add({ check: 'webhook_delivery', expected: 'a delivery that the secret has signed', received: 'none' })
    this.trial.judgements.push(judgement)
    throw new Failed(`No ${type} arrived.`)
  }

  get #sandbox(): SandboxAccess {
    return this.run.target.sandbox ?? this.skip('it needs a sandbox that the run started')
  }
}
