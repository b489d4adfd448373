import ts from 'typescript'
import type { ServiceName } from '../contract/names.js'
import { withPartsMoved } from '../spec/moved.js'
import type { OpenApiDocument } from '../spec/openapi.js'
import { emitIndex, emitIndexDeclarations } from './emit-index.js'
import { emitTables } from './emit-tables.js'
import { emitTypeFiles } from './emit-type-files.js'
import type { Layout } from './layout.js'
import { publicApiOf } from './public-api.js'

const DECLARATIONS = { js: 'd.ts', mjs: 'd.mts', cjs: 'd.cts' }

/** The text of every file of a user's client, by name. Nothing is written. */
export async function generateClient(
  service: ServiceName,
  repaired: OpenApiDocument,
  { format, extension }: Layout,
): Promise<Map<string, string>> {
  const document = withPartsMoved(repaired)
  const api = publicApiOf(service)
  const runtime = `api-quartet/${service}/runtime`
  const imports = {
    runtime,
    input: runtime,
    results: runtime,
    schemas: `./schemas.${extension}`,
    types: `./types.${extension}`,
    methods: `./methods.${extension}`,
  }
  // esbuild minifies the tables in a process of its own, while this one works on the types.
  const [tables, typeFiles] = await Promise.all([
    emitTables(service, document, api.validators),
    emitTypeFiles(document, imports),
  ])

  const index = emitIndex(format, api, imports, tables)
  const typesExtension = format === 'ts' ? 'ts' : DECLARATIONS[extension]
  const files = new Map(Object.entries(typeFiles).map(([name, code]) => [`${name}.${typesExtension}`, tidy(code)]))
  if (format === 'ts') return files.set('index.ts', index)
  return files.set(`index.${extension}`, index).set(`index.${typesExtension}`, emitIndexDeclarations(api, imports))
}

function tidy(code: string): string {
  // Without the empty export, a declaration file also exports its helper types.
  const source = ts.createSourceFile('types.ts', `${code}\nexport {}`, ts.ScriptTarget.Latest)
  return ts.createPrinter({ newLine: ts.NewLineKind.LineFeed }).printFile(source)
}
