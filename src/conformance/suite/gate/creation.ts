import type { Operation } from '../../../contract/operation.js'
import type { LinkObject } from '../../../spec/openapi.js'
import { resolve, successesOf } from '../../../spec/operations.js'
import { valueAt } from '../../../util/json.js'
import { specOf, type LoadedApi } from '../../judge/api.js'

// What the spec tells of the things that an operation makes.

/** The link by which what an operation makes is deleted or, failing that, switched off. */
export interface Undoing extends LinkObject {
  operation: Operation
}

export function undoingOf(api: LoadedApi, { id }: Operation): Undoing | undefined {
  const { spec, service } = api
  const links = successesOf(specOf(api, id))
    .flatMap(([, { links = {} }]) => Object.values(links).map((link) => resolve(spec.document, link)))
    .flatMap((link) => {
      const operation = service.contract.operations[link.operationId]
      return operation ? { ...link, operation } : []
    })
  return links.find(({ operation }) => operation.method === 'DELETE') ?? links.find((link) => link['x-retires'])
}

/** Each time that it succeeds, something more has happened. */
export function accumulates({ effect, method, repeatable }: Operation): boolean {
  return effect !== 'read' && method === 'POST' && !repeatable
}

/** Whether it leaves a record in the account. A call to a model, for one, does not. */
export function makesRecord(api: LoadedApi, operation: Operation): boolean {
  const source = specOf(api, operation.id)
  const saysSo = successesOf(source).some(([status, { links }]) => status === '201' || links !== undefined)
  return accumulates(operation) && (saysSo || source.body?.['x-trial-values'] !== undefined)
}

/** Whether it makes a secret or, with these fields in its body, has the host send events to a URL. */
export function makesSomethingLive(api: LoadedApi, operation: Operation, fields?: unknown): boolean {
  const { callbacks = {} } = specOf(api, operation.id).source
  const urls = Object.values(callbacks)
    .flatMap((callback) => Object.keys(resolve(api.spec.document, callback as object)))
    .map((expression) => valueAt(fields, expression.replace(/^\{\$request\.body#|\}$/g, '')))
  return accumulates(operation) && (operation.secretFields !== undefined || urls.some(Boolean))
}
