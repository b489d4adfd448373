import type { contract } from '../../../generated/mandate/contract.js'
import type { Signatures } from '../../../generated/mandate/stock/methods.js'
import type { Caller, HandlersOf, Runtime } from '../core/service.js'
import type { Table } from '../core/table.js'
import type {
  Stamp,
  StoredAgent,
  StoredAuthorization,
  StoredClient,
  StoredCredential,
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

export type Tasks = {
  expireMandate: { mandateId: string }
}

export interface State extends Runtime<Tasks> {
  credentials: Table<StoredCredential>
  clients: Table<StoredClient>
  programs: Table<StoredProgram>
  principals: Table<StoredPrincipal>
  agents: Table<StoredAgent>
  mandates: Table<StoredMandate>
  authorizations: Table<StoredAuthorization>
  subscriptions: Table<StoredWebhook>
  counters: { stamped: number }
}

export function createState(runtime: Runtime): State {
  const { store } = runtime
  return {
    ...runtime,
    credentials: store.table('credentials'),
    clients: store.table('clients'),
    programs: store.table('programs'),
    principals: store.table('principals'),
    agents: store.table('agents'),
    mandates: store.table('mandates'),
    authorizations: store.table('authorizations'),
    subscriptions: store.table('subscriptions'),
    counters: store.record('counters', { stamped: 0 }),
  }
}

export function newId({ ids }: State, prefix: string): string {
  return `${prefix}_${ids.hex(16)}`
}

export function newStamp(state: State, prefix: string): Stamp {
  return { id: newId(state, prefix), sequence: ++state.counters.stamped, createdAt: state.clock.now() }
}
