import type { LoadedApi } from '../../src/conformance/judge/api.js'
import type { Schema } from '../../src/spec/openapi.js'
import { successesOf } from '../../src/spec/operations.js'
import type { ManualPage } from './manual.js'
import { reachableFrom } from './spec-nodes.js'
import { operationUrl } from './urls.js'

interface SearchEntry {
  title: string
  /** Where the entry is: a manual page, or a service and a route. */
  context: string
  text: string
  url: string
}

/** The index is a script, because a page opened from file:// cannot fetch JSON. */
export function searchIndexScript(pages: ManualPage[], apis: LoadedApi[]): string {
  return `globalThis.searchIndex = ${JSON.stringify([...pages.flatMap(manualEntries), ...apis.flatMap(specEntries)])}\n`
}

function manualEntries(page: ManualPage): SearchEntry[] {
  return page.sections.map(({ id, depth, title, text }) => ({
    title,
    context: depth === 1 ? 'Manual' : `Manual · ${page.title}`,
    text,
    url: depth === 1 ? page.url : `${page.url}#${id}`,
  }))
}

function specEntries({ name, spec }: LoadedApi): SearchEntry[] {
  return [...spec.operations.values(), ...spec.webhooks.values()].map((operation) => {
    const { id, method, path, source, responses } = operation
    const isWebhook = spec.webhooks.has(path)
    const codes = Object.values(responses).flatMap((response) => response['x-error-codes'] ?? [])
    // The fields of error responses are left out. They are the same for every operation, and would bury the right
    // result.
    const own = [operation.parameters, operation.body, successesOf(operation)]
    const nodes = [...reachableFrom(spec.document, own)] as Schema[]
    const fields = new Set([
      ...operation.parameters.map((parameter) => parameter.name),
      ...nodes.flatMap(({ properties = {} }) => Object.keys(properties)),
    ])
    return {
      title: isWebhook ? path : id,
      context: `${name} · ${isWebhook ? 'webhook' : `${method} ${path}`}`,
      text: [`${source.summary}.`, source.description, ...codes, ...fields]
        .join(' ')
        .replaceAll('`', '')
        .replace(/\s+/g, ' '),
      url: operationUrl(name, operation),
    }
  })
}
