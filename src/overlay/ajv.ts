import formats from 'ajv-formats'
import { _, Ajv2020, type CodeOptions, str } from 'ajv/dist/2020.js'
import type { KeywordErrorDefinition } from 'ajv/dist/types/index.js'
import type { OpenApiDocument, Schema } from '../spec/openapi.js'
import { flattenSchema, nameOf } from '../spec/schemas.js'

// What the generated validators share with those that are compiled at run time, so that both find the same.

const error: KeywordErrorDefinition = {
  message: ({ schemaCode }) => str`must be multiple of ${schemaCode}`,
  params: ({ schemaCode }) => _`{multipleOf: ${schemaCode}}`,
}

/** All but the code of the keyword that takes the place of ajv's own, which refuses 19.99 as a multiple of 0.01. */
export const MULTIPLE_OF = { keyword: 'multipleOf', type: 'number', schemaType: 'number', error } as const

export function createAjv(code: CodeOptions = {}): Ajv2020 {
  const ajv = new Ajv2020({
    strict: false,
    strictNumbers: true,
    allErrors: true,
    inlineRefs: false,
    // The schemas have been validated already, so the meta-schema is not needed.
    meta: false,
    validateSchema: false,
    logger: false,
    code,
  })
  // The constructor forces both options on. They add code to every validator, for keywords that our lint rules forbid.
  ajv.opts.unevaluated = false
  ajv.opts.dynamicRef = false
  formats.default(ajv, { keywords: false })
  return ajv
}

const ANNOTATIONS = /^(x-.*|title|description|examples?|default|deprecated|contentMediaType|discriminator)$/

/** One node of a schema as ajv needs it. A `$ref` becomes the bare name of its schema. */
export function forAjv(document: OpenApiDocument, schema: Schema): Schema {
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
