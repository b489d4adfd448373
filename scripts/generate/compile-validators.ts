import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { _, Ajv2020, str } from 'ajv/dist/2020.js'
import standalone from 'ajv/dist/standalone/index.js'
import formats from 'ajv-formats'
import { fullFormats } from 'ajv-formats/dist/formats.js'
import { build } from 'esbuild'
import ts from 'typescript'
import type { OpenApiDocument, Schema } from '../../src/spec/openapi.js'
import { flattenSchema, mapSchema, nameOf } from '../../src/spec/schemas.js'
import { compact } from './compact-validators.js'
import { fieldsKeyword, withFields } from './fields-keyword.js'

/**
 * Builds a table of validators. `validator` returns a placeholder, which is later replaced by the compiled function.
 */
export type ValidatorTable = (validator: (schema: Schema) => string) => Record<string, unknown>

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
  const ajv = createAjv()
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
  const imports = `import { formats } from '${FORMATS_MODULE}'\nimport { isMultipleOf } from './multiple-of.js'`
  const code = await bundle(`${imports}\n${compact(source)}`)
  return { code, keys: Object.keys(table) }
}

function createAjv(): Ajv2020 {
  const ajv = new Ajv2020({
    strict: false,
    strictNumbers: true,
    allErrors: true,
    inlineRefs: false,
    // Redocly has already validated the schemas, so the meta-schema is not needed.
    meta: false,
    validateSchema: false,
    code: { source: true, esm: true, formats: _`formats` },
  })
  // The constructor forces both options on. They add code to every validator, for keywords that our lint rules forbid.
  ajv.opts.unevaluated = false
  ajv.opts.dynamicRef = false
  formats.default(ajv, { keywords: false })
  ajv.removeKeyword('multipleOf').addKeyword({
    keyword: 'multipleOf',
    type: 'number',
    schemaType: 'number',
    code: (keyword) => keyword.fail(_`!isMultipleOf(${keyword.data}, ${keyword.schemaCode})`),
    error: {
      message: ({ schemaCode }) => str`must be multiple of ${schemaCode}`,
      params: ({ schemaCode }) => _`{multipleOf: ${schemaCode}}`,
    },
  })
  return ajv
}

const ANNOTATIONS = /^(x-.*|title|description|examples?|default|deprecated|contentMediaType|discriminator)$/

function forAjv(document: OpenApiDocument, schema: Schema): Schema {
  // A file is not a JSON value. The code that reads the body checks that it is present.
  if (schema.format === 'binary') return {}
  const bare: Schema = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !ANNOTATIONS.test(keyword)))
  if (bare.$ref) bare.$ref = nameOf(bare.$ref)
  if (!schema.discriminator || !bare.oneOf) return bare

  // Selects the member by its discriminator, so that only its issues are reported. `oneOf` would report every member's.
  const { oneOf: members, ...rest } = bare
  const tag = schema.discriminator.propertyName
  const cases = members.map((member) => {
    const { properties } = flattenSchema(document, member.$ref ? document.components.schemas[member.$ref] : member)
    const tagSchema = flattenSchema(document, properties?.[tag])
    return { member, tags: tagSchema.enum ?? [tagSchema.const] }
  })
  return {
    ...rest,
    type: 'object',
    required: [tag],
    properties: { [tag]: schema['x-open'] ? { type: 'string' } : { enum: cases.flatMap(({ tags }) => tags) } },
    allOf: cases.map(({ member, tags }) => ({
      if: { required: [tag], properties: { [tag]: { enum: tags } } },
      then: member,
    })),
  }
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
