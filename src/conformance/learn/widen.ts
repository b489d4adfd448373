import type { OpenApiDocument, Schema } from '../../spec/openapi.js'
import { asSeen, flattenSchema } from '../../spec/schemas.js'
import type { Samples } from '../judge/samples.js'
import { type KeyRules, observedSchema, typesIn } from './observed-schema.js'

const ANNOTATION = /^(description|default|x-evidence|x-secret|x-varies)$/
const LIMITS: Record<string, RegExp> = {
  string: /^(format|pattern|minLength|maxLength)$/,
  number: /^(minimum|maximum|exclusiveMinimum|exclusiveMaximum|multipleOf)$/,
  array: /^(minItems|maxItems|uniqueItems)$/,
}

/** Removes some of a schema's keywords, and returns them. */
export function takeKeywords(
  node: Schema,
  isTaken: (keyword: string) => boolean = (each) => !ANNOTATION.test(each),
): Schema {
  const entries = Object.entries(node).filter(([keyword]) => isTaken(keyword))
  for (const [keyword] of entries) Reflect.deleteProperty(node, keyword)
  return Object.fromEntries(entries)
}

/** Makes a schema accept the samples too, and keeps as much of it as it can. */
export function widen(document: OpenApiDocument, schema: Schema, samples: Samples, keys: KeyRules): void {
  const node = asSeen(schema) === schema ? schema : (schema.anyOf?.[0] ?? schema)
  const choices = [...(samples.choices ?? [])].sort()

  for (const type of typesIn(samples)) {
    const declared = [node.type ?? []].flat()
    const isListed = node.enum !== undefined || 'const' in node
    const isComposed = declared.length === 0 || !!(node.$ref ?? node.allOf ?? node.anyOf ?? node.oneOf)
    const isChoice = type === 'string' && choices.length > 0
    // A whole number that a schema for integers refuses is outside its bounds.
    const isDeclared =
      declared.includes(type) || (type === 'number' && declared.includes('integer') && !samples.types.has('number'))

    if (!isComposed && node.enum && (type === 'null' || (isChoice && isDeclared))) {
      node.enum = [...new Set([...node.enum, ...(type === 'null' ? [null] : choices)])]
      if (!isDeclared) node.type = [...declared, type]
    } else if (isComposed || isListed) {
      const { items, properties, additionalProperties } = observedSchema(samples, keys)
      const inner = { array: { items: items ?? {} }, object: properties ? { properties } : { additionalProperties } }[
        type
      ]
      addBranch(document, node, { type, ...inner, ...(isChoice && { enum: choices }) })
    } else if (isDeclared) {
      takeKeywords(node, (keyword) => !!LIMITS[type]?.test(keyword))
    } else {
      node.type = [...declared, type]
    }
  }
}

function addBranch(document: OpenApiDocument, node: Schema, branch: Schema): void {
  const { 'x-evidence': evidence } = flattenSchema(document, node)
  const constraints = takeKeywords(node)
  const isUnion = Object.keys(constraints).join() === 'anyOf'
  node.anyOf = [...((isUnion && constraints.anyOf) || [constraints]), branch]
  if (evidence) node['x-evidence'] = evidence
}
