import { fullFormats } from 'ajv-formats/dist/formats.js'
import { _ } from 'ajv/dist/2020.js'
import standalone from 'ajv/dist/standalone/index.js'
import { build } from 'esbuild'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { createAjv, forAjv, MULTIPLE_OF } from '../overlay/ajv.js'
import type { ValidatorTable } from '../overlay/validator-tables.js'
import type { OpenApiDocument, Schema } from '../spec/openapi.js'
import { mapSchema } from '../spec/schemas.js'
import { compact } from './compact-validators.js'
import { fieldsKeyword, withFields } from './fields-keyword.js'

const FORMATS_MODULE = './formats.js'

/**
 * The `format` checks get their own module, so that a bundle with several kinds of validator includes them only once.
 */
export async function compileFormats(document: OpenApiDocument): Promise<string> {
  const spec = JSON.stringify(document)
  const used = Object.keys(fullFormats).filter((name) => spec.includes(`"format":"${name}"`))
  // ajv-formats exports all formats in one object, which cannot be tree-shaken. So the used ones are cut from its
  // source.
  const file = createRequire(import.meta.url).resolve('ajv-formats/src/formats.ts')
  const source = ts.createSourceFile(file, await readFile(file, 'utf8'), ts.ScriptTarget.Latest)
  const isTable = (statement: ts.Statement): boolean => statement.getText(source).startsWith('export const')
  const table = source.statements.filter(ts.isVariableStatement).find(isTable)?.declarationList.declarations[0]
  const entries = (table?.initializer as ts.ObjectLiteralExpression).properties
    .filter(({ name }) => used.includes((name as ts.Identifier | ts.StringLiteral).text))
    .map((entry) => entry.getText(source))
  const helpers = source.statements.filter((each) => !isTable(each)).map((each) => each.getText(source))
  return bundle(`${helpers.join('\n')}\nexport const formats = { ${entries.join(', ')} }`)
}

/** Compiles a table of validators to an ES module that needs no package. */
export async function compileValidators(
  document: OpenApiDocument,
  exportName: string,
  buildTable: ValidatorTable,
): Promise<{ code: string; keys: string[] }> {
  const ajv = createAjv({ source: true, esm: true, formats: _`formats` })
  ajv.removeKeyword('multipleOf').addKeyword({
    ...MULTIPLE_OF,
    code: (keyword) => keyword.fail(_`!isMultipleOf(${keyword.data}, ${keyword.schemaCode})`),
  })
  const prepare = (schema: Schema): Schema => mapSchema(schema, (each) => forAjv(document, each))
  const add = (schema: Schema, id: string): unknown => ajv.addSchema(withFields(schema), id)
  for (const [name, schema] of Object.entries(document.components.schemas)) add(prepare(schema), name)

  // Equal schemas share one check.
  const checksBySchema = new Map<string, string>()
  const schemaIds = new Map<string, string>()
  function checkOf(prepared: Schema): string {
    const text = JSON.stringify(prepared)
    let name = checksBySchema.get(text)
    if (!name) {
      name = `check${checksBySchema.size}`
      checksBySchema.set(text, name)
      const isAlias = prepared.$ref && Object.keys(prepared).length === 1
      if (!isAlias) add(prepared, name)
      schemaIds.set(name, (isAlias && prepared.$ref) || name)
    }
    return name
  }
  ajv.addKeyword(fieldsKeyword(checkOf))

  const table = buildTable((schema) => `<${checkOf(prepare(schema))}>`)
  // Compiling a schema adds the schemas of its fields to the map, and this loop then compiles those too.
  for (const id of schemaIds.values()) ajv.getSchema(id)
  const validators = standalone.default(ajv, Object.fromEntries(schemaIds))
  const tableCode = JSON.stringify(table).replace(/"<(check\d+)>"/g, '$1')
  const source = `${validators}export const ${exportName} = toValidators(${tableCode})`
  const imports = `import { formats } from '${FORMATS_MODULE}'\nimport { isMultipleOf } from '../../src/overlay/multiple-of.js'`
  const code = await bundle(`${imports}\n${compact(source)}`)
  return { code, keys: Object.keys(table) }
}

// ajv's ES module output still calls require() for its helpers, so they are bundled in.
async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts', resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    external: [FORMATS_MODULE],
    minify: true,
    lineLimit: 200,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    write: false,
  })
  return outputFiles.map(({ text }) => text).join('')
}
