import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { isRecord, parseJson } from '../../src/util/json.js'
import { findBreakingChanges } from './breaking-changes.js'
import { lostNames } from './public-names.js'

export interface Verdict {
  service: string
  summary: string
  /** A sentence for each breaking change. */
  breaking: string[]
}

/** Compares two versions of a service's bundled spec, either of which may be absent. */
export async function compareService(
  service: string,
  before: string | undefined,
  after: string | undefined,
): Promise<Verdict> {
  if (before === after) return { service, summary: 'unchanged', breaking: [] }
  if (before === undefined) return { service, summary: 'new', breaking: [] }
  if (after === undefined) {
    return { service, summary: 'removed', breaking: [`The entry point \`api-quartet/${service}\` is gone.`] }
  }

  const older = parseSpec(before, `The ref's ${service} spec`)
  const newer = parseSpec(after, `The ${service} spec`)
  const breaking = [...lostNames(older, newer), ...(await findBreakingChanges(older, newer))]
  return { service, summary: breaking.length > 0 ? 'breaking changes' : 'changed, nothing breaks', breaking }
}

function parseSpec(text: string, subject: string): OpenApiDocument {
  const document = parseJson(text)
  if (!isRecord(document) || !isRecord(document.paths)) throw new Error(`${subject} is not OpenAPI in JSON.`)
  return document as unknown as OpenApiDocument
}
