import { _ } from 'ajv/dist/2020.js'
import type { Validator, Validators } from '../contract/validator.js'
import type { OpenApiDocument, Schema } from '../spec/openapi.js'
import { asSeen, mapSchema } from '../spec/schemas.js'
import { mapValues } from '../util/json.js'
import { createAjv, forAjv, MULTIPLE_OF } from './ajv.js'
import { isMultipleOf } from './multiple-of.js'
import { tablesOf } from './validator-tables.js'

/**
 * The validators of a spec that has no generated ones. Each is compiled when it is first used. The judge holds a learned
 * field to the types that were seen, so that it can report another.
 */
export function compileAtRunTime(document: OpenApiDocument, { holdsToSeen = false } = {}): Validators {
  const ajv = createAjv()
  ajv.removeKeyword('multipleOf').addKeyword({
    ...MULTIPLE_OF,
    code(keyword) {
      const check = keyword.gen.scopeValue('func', { ref: isMultipleOf })
      keyword.fail(_`!${check}(${keyword.data}, ${keyword.schemaCode})`)
    },
  })
  const prepare = (schema: Schema): Schema =>
    mapSchema(holdsToSeen ? mapSchema(schema, asSeen) : schema, (each) => forAjv(document, each))
  for (const [name, schema] of Object.entries(document.components.schemas)) ajv.addSchema(prepare(schema), name)

  function toValidator(schema: Schema): Validator {
    let compiled: Validator | undefined
    const validate: Validator = (data) => {
      compiled ??= ajv.compile(prepare(schema))
      const isValid = compiled(data)
      validate.errors = compiled.errors
      return isValid
    }
    return validate
  }
  return mapValues(tablesOf(document), (buildTable) => buildTable(toValidator)) as unknown as Validators
}
