import type { Table } from '../core/table.js'
import { forbidden, notFound } from './errors.js'
import type { ClientCaller, PrincipalCaller } from './state.js'

export function find<Row extends { id: string }>(table: Table<Row>, id: string): Readonly<Row> {
  const row = table.get(id)
  if (!row) throw notFound(`Nothing of this kind has the id ${id}.`)
  return row
}

/** Finds a row for an onboarding handler, and refuses one of another Client. */
export function findForClient<Row extends { id: string; clientId: string }>(
  { client }: Pick<ClientCaller, 'client'>,
  table: Table<Row>,
  id: string,
): Readonly<Row> {
  const row = find(table, id)
  if (row.clientId !== client.id) throw forbidden(`${id} belongs to another Client.`)
  return row
}

/** Finds a row for a runtime handler, and refuses one of another Principal. */
export function findForPrincipal<Row extends { id: string; principalId: string }>(
  { principal }: PrincipalCaller,
  table: Table<Row>,
  id: string,
): Readonly<Row> {
  const row = find(table, id)
  if (row.principalId !== principal.id) throw forbidden(`${id} belongs to another Principal.`)
  return row
}

export function requireSelf({ principal }: PrincipalCaller, id: string): void {
  if (id !== principal.id) throw forbidden(`These credentials are not those of ${id}.`)
}
