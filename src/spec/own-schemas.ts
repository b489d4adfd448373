import { own } from '../util/json.js'
import type { OpenApiDocument, Schema } from './openapi.js'
import { flattenSchema, nameOf } from './schemas.js'

/**
 * The schema at a path below `root`, ready to be changed for this use alone. Each named schema on the way that has
 * another use is first replaced by a copy, whose name starts with `prefix`. Undefined if the path leads nowhere.
 */
export function ownSchemaAt(
  document: OpenApiDocument,
  root: Schema,
  path: readonly string[],
  prefix: string,
): Schema | undefined {
  if (!schemaAt(document, root, path)) return undefined
  let schema = takeOwnership(document, root, prefix)
  for (const key of path) schema = takeOwnership(document, childOf(schema, key) ?? {}, prefix)
  return schema
}

/** The schema that is written for a path, in which `*` is any item of a list. It does not look into unions. */
export function schemaAt(
  document: OpenApiDocument,
  root: Schema | undefined,
  path: readonly string[],
): Schema | undefined {
  return path.reduce((schema, key) => schema && childOf(flattenSchema(document, schema), key), root)
}

function childOf({ items, properties }: Schema, key: string): Schema | undefined {
  return key === '*' ? items : own(properties, key)
}

function takeOwnership(document: OpenApiDocument, node: Schema, prefix: string): Schema {
  const { $ref, allOf } = node
  if ($ref === undefined) return allOf ? replaceSchema(node, plainCopyOf(document, node)) : node
  const uses = JSON.stringify(document).split(JSON.stringify($ref)).length - 1
  const named = document.components.schemas[nameOf($ref)] ?? {}
  if (uses === 1 && !named.$ref && !node.properties && !allOf) return takeOwnership(document, named, prefix)
  const copy = plainCopyOf(document, node)
  const { description } = node
  replaceSchema(node, { ...addSchema(document, prefix + nameOf($ref), copy), ...(description && { description }) })
  return copy
}

/** One schema that has no `$ref` or `allOf` of its own, and that shares nothing with the original. */
export function plainCopyOf(document: OpenApiDocument, node: Schema): Schema {
  const copy = structuredClone(flattenSchema(document, node))
  delete copy.$ref
  delete copy.allOf
  if (Object.keys(copy.properties ?? {}).length === 0) delete copy.properties
  if (copy.required?.length) copy.required = [...new Set(copy.required)]
  else delete copy.required
  return copy
}

/** Adds a named schema, with a number after its name if that is taken, and gives a reference to it. */
export function addSchema({ components: { schemas } }: OpenApiDocument, wanted: string, schema: Schema): Schema {
  const start = wanted.replace(/(?:^|[^a-z\d]+)(.)/gi, (_all, first: string) => first.toUpperCase())
  let name = start
  for (let number = 2; Object.hasOwn(schemas, name); number++) name = `${start}${number}`
  schemas[name] = schema
  return { $ref: `#/components/schemas/${name}` }
}

/** Gives a node other keywords in place, so that whatever holds it sees the change. */
export function replaceSchema(node: Schema, keywords: Schema): Schema {
  for (const keyword of Object.keys(node)) Reflect.deleteProperty(node, keyword)
  return Object.assign(node, keywords)
}
