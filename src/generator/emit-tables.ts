import type { ServiceName } from '../contract/names.js'
import { tablesOf } from '../overlay/validator-tables.js'
import { toContract } from '../spec/contract.js'
import type { OpenApiDocument } from '../spec/openapi.js'
import { bundleValidators } from './bundle-validators.js'
import { compileFormats, compileValidators } from './compile-validators.js'

/** Plain JavaScript that declares `contract`, `figures`, and a table of validators for each of `kinds`. */
export async function emitTables(
  service: ServiceName,
  document: OpenApiDocument,
  kinds: readonly ('successes' | 'webhooks')[],
): Promise<string> {
  const tables = tablesOf(document)
  const validators = await Promise.all([
    declare('formats', compileFormats(document)),
    ...kinds.map((kind) => declare(kind, compileValidators(document, kind, tables[kind]).source)),
  ])
  return [
    `const contract = ${JSON.stringify(toContract(service, document), null, 2)}\n`,
    `const figures = ${JSON.stringify(document['x-figures'] ?? {}, null, 2)}\n`,
    ...validators,
  ].join('\n')
}

/** The function keeps the minified names apart, and lets a bundler drop a table that a program does not use. */
async function declare(name: string, source: string): Promise<string> {
  const code = await bundleValidators(`${source}\nresult = ${name}`)
  return `const ${name} = /* @__PURE__ */ (() => {\nlet result\n${code}return result\n})()\n`
}
