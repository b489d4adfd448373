import type { Operation } from '../../contract/operation.js'
import type { Contract } from '../../contract/service.js'
import type { RequestValidators } from '../../contract/validator.js'
import type { Clock, Schedule, TaskHandlers } from './clock.js'
import type { Controls, Declared } from './controls.js'
import type { DeliveryHooks, Dispatcher } from './dispatcher.js'
import type { Ids } from './ids.js'
import type { Page } from './pages.js'
import type { FailureContext, Injected, Problem, Refusal } from './refusal.js'
import type { Events, RawJson, Reply } from './reply.js'
import type { Store } from './store.js'

// The interface between the core and a service.

/** What the core provides to a service. `reset()` makes a new one. */
export interface Runtime<Tasks = Record<string, object>> {
  /** Holds all of the service's state. */
  store: Store
  clock: Pick<Clock, 'now'>
  schedule: Schedule<Tasks>
  ids: Ids
  webhooks: Pick<Dispatcher, 'send' | 'cancel'>
  /** Such as `http://127.0.0.1:4020`. It may differ after a restart, so links are built when they are shown. */
  origin: string
}

export interface Caller {
  /** Each id has its own rate limit and its own idempotency keys. */
  id: string
  /** The spec's security schemes that the caller has satisfied. */
  schemes: readonly string[]
  scopes: readonly string[] | 'all'
}

export type HeaderReader = (lowerCaseName: string) => string | undefined

/** Every service has `getSeed`, which returns the ids and keys that the sandbox starts with. */
type OwnControls = Controls & { getSeed: () => Readonly<Record<string, string>> }

/** A service's handlers, controls and pages, bound to one world's state. */
export interface Instance<
  ServiceControls extends OwnControls = OwnControls,
  Credentials = object,
  Secret = string | undefined,
> {
  credentials: Credentials
  webhookSecret: Secret
  /**
   * Finds the caller from the request's credentials, which are keyed by security scheme.
   * Returns undefined if there are none, and throws a `Refusal` for invalid ones.
   */
  identify(presented: Readonly<Record<string, string>>, header: HeaderReader, operation: Operation): Caller | undefined
  handlers: Readonly<Record<string, (call: never) => unknown>>
  controls: Declared<ServiceControls>
  /** One handler for each task that the service schedules. */
  tasks?: TaskHandlers
  deliveryHooks?: DeliveryHooks
  /** Served at `/__pages/<name>/<id>`. */
  pages?: Readonly<Record<string, Page>>
}

export interface SandboxService<ServiceInstance extends Instance = Instance> {
  contract: Contract
  requests: Readonly<Record<string, RequestValidators>>
  /** An overlay has changed the contract, so the handlers may get requests that they were not written for. */
  isRepaired?: boolean
  /** Body limits in bytes by operationId, for operations that accept more than the default. */
  bodyLimits?: Readonly<Record<string, number>>
  /** The vendor's status and code for a failure that the core found. */
  refuse(problem: Problem, context: FailureContext): Refusal
  injected: Injected
  /** The vendor's error body. */
  envelope(refusal: Refusal, context: FailureContext): unknown
  create(runtime: Runtime): ServiceInstance | Promise<ServiceInstance>
}

interface Signature {
  parameters: object
  body: unknown
  result: unknown
}

type WithDefaults<Value, Names> = [Names] extends [never] ? Value : Value & Required<Pick<Value, Names & keyof Value>>

type DefaultedParameters<Row> = Row extends { parameters: readonly (infer Each)[] }
  ? Each extends { name: infer Name; default: unknown }
    ? Name
    : never
  : never

type DefaultedFields<Row> = Row extends { body: { defaults: infer Defaults } } ? keyof Defaults : never

type Uploads<Body, Row> = Row extends { body: { files: infer Files } } ? Body & Record<keyof Files, File> : Body

type AllowsAnonymous<Row> = Row extends { security: readonly (infer Each)[] }
  ? [Each] extends [never]
    ? undefined
    : Each extends Record<string, never>
      ? undefined
      : never
  : never

/** A request that has passed authentication and validation, with the spec's defaults filled in. */
export interface HandlerCall<Sig extends Signature, Row, ServiceCaller> {
  /** Path, query and header parameters under the spec's names. */
  params: WithDefaults<Sig['parameters'], DefaultedParameters<Row>>
  body: Uploads<WithDefaults<Sig['body'], DefaultedFields<Row>>, Row>
  /** The text of a JSON body as it was sent. */
  rawBody: string | undefined
  caller: ServiceCaller | AllowsAnonymous<Row>
  header: HeaderReader
}

type HandlerResult<Sig extends Signature> =
  | Sig['result']
  | (undefined extends Sig['result'] ? void : never)
  | Reply<Sig['result']>
  | RawJson
  | (Sig extends { event: infer Event } ? Events<Event> : never)

/** One handler for each operationId, so a missing one does not compile. */
export type HandlersOf<Signatures, Rows, ServiceCaller> = {
  [Id in keyof Signatures & keyof Rows]: Signatures[Id] extends infer Sig extends Signature
    ? (call: HandlerCall<Sig, Rows[Id], ServiceCaller>) => HandlerResult<Sig> | Promise<HandlerResult<Sig>>
    : never
}
