import type { OpenApiDocument } from '../spec/openapi.js'
import { emitMethods } from './emit-methods.js'
import { emitTypes } from './emit-types.js'
import type { Imports } from './imports.js'

/** The three modules that hold a client's types and nothing else, by name. Their code is not yet formatted. */
export async function emitTypeFiles(document: OpenApiDocument, imports: Imports): Promise<Record<string, string>> {
  return { ...(await emitTypes(document, imports)), methods: emitMethods(document, imports) }
}
