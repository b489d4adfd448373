import type { contract } from '../../../generated/mandate/contract.js'
import type { Signatures } from '../../../generated/mandate/methods.js'
import type { Caller, HandlersOf, Runtime } from '../core/service.js'
import { Table } from '../core/table.js'
import type {
  Stamp,
  StoredAgent,
  StoredAuthorization,
  StoredClient,
  StoredMandate,
  StoredPrincipal,
  StoredProgram,
  StoredWebhook,
} from './entities.js'

export interface ClientCaller extends Caller {
  client: Readonly<StoredClient>
}

export interface PrincipalCaller extends Caller {
  principal: Readonly<StoredPrincipal>
}

type Operations = typeof contract.operations

type OnboardingId = {
  [Id in keyof Operations]: Operations[Id]['security'] extends readonly [{ clientKey: unknown }, ...unknown[]]
    ? Id
    : never
}[keyof Operations]

/** The spec's security requirements decide which kind of caller each handler gets. */
export type Handlers = HandlersOf<Pick<Signatures, OnboardingId>, Operations, ClientCaller> &
  HandlersOf<Omit<Signatures, OnboardingId>, Operations, PrincipalCaller>

export interface State extends Runtime {
  /** Who presents each API key. */
  keys: Map<string, Caller>
  /** Who presents each bearer token. */
  tokens: Map<string, Caller>
  clients: Table<StoredClient>
  programs: Table<StoredProgram>
  principals: Table<StoredPrincipal>
  agents: Table<StoredAgent>
  mandates: Table<StoredMandate>
  authorizations: Table<StoredAuthorization>
  subscriptions: Table<StoredWebhook>
  stamped: number
}

export function createState(runtime: Runtime): State {
  return {
    ...runtime,
    keys: new Map(),
    tokens: new Map(),
    clients: new Table(),
    programs: new Table(),
    principals: new Table(),
    agents: new Table(),
    mandates: new Table(),
    authorizations: new Table(),
    subscriptions: new Table(),
    stamped: 0,
  }
}

export function newId({ ids }: State, prefix: string): string {
  return `${prefix}_${ids.hex(16)}`
}

export function newStamp(state: State, prefix: string): Stamp {
  return { id: newId(state, prefix), sequence: ++state.stamped, createdAt: state.clock.now() }
}
