import { fullFormats } from 'ajv-formats/dist/formats.js'
import { _ } from 'ajv/dist/2020.js'
import standalone from 'ajv/dist/standalone/index.js'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import ts from 'typescript'
import { createAjv, forAjv, MULTIPLE_OF } from '../overlay/ajv.js'
import type { ValidatorTable } from '../overlay/validator-tables.js'
import type { OpenApiDocument, Schema } from '../spec/openapi.js'
import { mapSchema } from '../spec/schemas.js'
import { compact } from './compact-validators.js'
import { fieldsKeyword, withFields } from './fields-keyword.js'

/** Source that declares `formats`. It is kept apart, so that several kinds of validator share one copy. */
export function compileFormats(document: OpenApiDocument): string {
  const spec = JSON.stringify(document)
  const used = Object.keys(fullFormats).filter((name) => spec.includes(`"format":"${name}"`))
  // ajv-formats exports all formats in one object, which cannot be tree-shaken. So the used ones are cut from its
  // source.
  const file = createRequire(import.meta.url).resolve('ajv-formats/src/formats.ts')
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)
  const isTable = (statement: ts.Statement): boolean => statement.getText(source).startsWith('export const')
  const table = source.statements.filter(ts.isVariableStatement).find(isTable)?.declarationList.declarations[0]
  const entries = (table?.initializer as ts.ObjectLiteralExpression).properties
    .filter(({ name }) => used.includes((name as ts.Identifier | ts.StringLiteral).text))
    // The second function compares two values, for keywords that we do not have.
    .map((entry) => entry.getText(source).replace(/fmtDef\((.*), compare\w+\)$/, '{ validate: $1 }'))
  const helpers = source.statements.filter((each) => !isTable(each)).map((each) => each.getText(source))
  return `${helpers.join('\n')}\nconst formats = { ${entries.join(', ')} }`
}

/** Source that declares a table of validators as `tableName`. It expects `formats` to be in scope. */
export function compileValidators(
  document: OpenApiDocument,
  tableName: string,
  buildTable: ValidatorTable,
): { source: string; keys: string[] } {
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
  const checks = compact(`${validators}const ${tableName} = toValidators(${tableCode})`)
  return { source: `import { isMultipleOf } from './multiple-of.js'\n${checks}`, keys: Object.keys(table) }
}
