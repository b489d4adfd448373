import type { Operation } from '../../../contract/operation.js'
import { resolve, successesOf } from '../../../spec/operations.js'
import { valueAt } from '../../../util/json.js'
import { type LoadedApi, specOf } from '../../judge/api.js'
import { identifiersOf, type Link, linksOf } from '../../judge/links.js'

// What the spec says of the things that an operation creates.

/** The link that deletes what an operation creates or, if there is none, the link that switches it off. */
export function removalLinkOf(api: LoadedApi, { id }: Operation): Link | undefined {
  const links = linksOf(api, id)
  return links.find(({ operation }) => operation.method === 'DELETE') ?? links.find((link) => link['x-retires'])
}

/** The read that shows what a write changes: the GET of the same path, or else of the nearest path above it. */
export function readOf({ service }: LoadedApi, write: Operation): Operation | undefined {
  return Object.values(service.contract.operations)
    .filter(({ method, path }) => method === 'GET' && `${write.path}/`.startsWith(`${path}/`))
    .sort((a, b) => b.path.length - a.path.length)[0]
}

/** Whether each call has an effect of its own, as a create has and an update has not. */
export function isCumulative({ effect, method, repeatable }: Operation): boolean {
  return effect !== 'read' && method === 'POST' && !repeatable
}

/** Whether it leaves a record in the account. A call to a model, for example, does not. */
export function createsRecord(api: LoadedApi, operation: Operation): boolean {
  const source = specOf(api, operation.id)
  const repliesWithRecord = successesOf(source).some(([status, { links }]) => status === '201' || links !== undefined)
  return isCumulative(operation) && (repliesWithRecord || source.body?.['x-trial-values'] !== undefined)
}

/** Whether it creates a secret or, with this body, makes the host send events to a URL. */
export function createsCredentialOrWebhook(api: LoadedApi, operation: Operation, body?: unknown): boolean {
  const { callbacks = {} } = specOf(api, operation.id).source
  const urls = Object.values(callbacks)
    .flatMap((callback) => Object.keys(resolve(api.spec.document, callback as object)))
    .map((expression) => valueAt(body, expression.replace(/^\{\$request\.body#|\}$/g, '')))
  return isCumulative(operation) && (operation.secretFields !== undefined || urls.some(Boolean))
}

/** Whether an operation acts on something that exists already, as opposed to only creating something new. */
export function touchesExisting(operation: Operation): boolean {
  return operation.effect === 'destroy' || (operation.effect !== 'read' && identifiersOf(operation).length > 0)
}
