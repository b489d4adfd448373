import { JSON_TYPE } from '../contract/media-type.js'
import type { Evidence } from '../contract/operation.js'
import type { Outline } from '../contract/outline.js'
import { fromPointer } from '../util/json.js'
import { listOf } from './lists.js'
import type { OpenApiDocument, Schema } from './openapi.js'
import { type SpecOperation, successesOf } from './operations.js'
import { asSeen, flattenSchema } from './schemas.js'

// The reply, its records, and what those hold.
const LEVELS = 3

/**
 * The outline of each JSON success that has a guessed object, by status. For a `client`, records that their validator
 * holds to an id or another field are left out, to keep it small. With `everything`, documented objects count too.
 */
export function outlinesOf(
  document: OpenApiDocument,
  operation: SpecOperation,
  scope: 'client' | 'guesses' | 'everything',
): Record<string, Outline> | undefined {
  const [list] = fromPointer(listOf(document, operation)?.items ?? '')
  const [itemId = 'id'] = fromPointer(operation.source['x-paging']?.itemId ?? '')
  const counts = (evidence: Evidence): boolean => evidence === 'inferred' || scope === 'everything'

  function outline(node: Schema, above: Evidence, level: number, isRecord: boolean): Outline | undefined {
    const outer = flattenSchema(document, node)
    const { properties = {}, ...object } = outer.items ? flattenSchema(document, outer.items) : outer
    const isPlainField = level === 2 && !isRecord && !outer.items
    const isStrict = itemId in properties ? object.required?.includes(itemId) : object.required?.length
    if (scope === 'client' && level > 1 && !isPlainField && isStrict) return undefined
    const evidence = object['x-evidence'] ?? outer['x-evidence'] ?? above
    const names = Object.keys(properties)
    const fieldOf = (name: string): Schema => flattenSchema(document, properties[name])
    const guessed = names.filter((name) => counts(fieldOf(name)['x-evidence'] ?? evidence))
    const isGuess = counts(evidence) && names.length > 0
    const notLearned = names.filter((name) => asSeen(properties[name] ?? {}) === properties[name])
    const only = notLearned.find((name) => notLearned.length === 1 && /object|array/.test(String(fieldOf(name).type)))
    const main = object['x-wraps'] ?? list ?? only
    const wraps = isGuess && level === 1 && main && guessed.includes(main) ? main : undefined

    const parts = (level < LEVELS ? names : []).flatMap((name) => {
      const part = outline(properties[name] ?? {}, evidence, level + 1, name === wraps)
      // The main part may be documented or free-form, and only its place a guess.
      const bare = name === wraps ? { isList: !!fieldOf(name).items || undefined } : undefined
      return (part ?? bare) ? [[name, part ?? bare] as [string, Outline]] : []
    })
    if (!isGuess && parts.length === 0) return undefined
    const stated = names.filter((name) => !guessed.includes(name))
    return {
      fields: isGuess ? guessed : undefined,
      stated: isGuess && stated.length > 0 ? stated : undefined,
      parts: parts.length > 0 ? Object.fromEntries(parts) : undefined,
      isList: outer.items ? true : undefined,
      wraps,
      id: isGuess && (isRecord || outer.items) && guessed.includes(itemId) ? itemId : undefined,
    }
  }

  const outlines = successesOf(operation).flatMap(([status, { content, 'x-evidence': evidence }]) => {
    const schema = content?.[JSON_TYPE]?.schema
    // The reply to a DELETE is a receipt, which may lack the id.
    const found = schema && outline(schema, evidence, 1, operation.method !== 'DELETE')
    return found ? [[status, found] as const] : []
  })
  return outlines.length > 0 ? Object.fromEntries(outlines) : undefined
}
