import { EVENT_STREAM, JSON_TYPE } from '../contract/media-type.js'
import type { OpenApiDocument, Schema } from '../spec/openapi.js'
import {
  listOperations,
  listWebhooks,
  requestedReplyOf,
  streamOf,
  successesOf,
  type SpecOperation,
} from '../spec/operations.js'
import { nameOf } from '../spec/schemas.js'
import { fromPointer } from '../util/json.js'
import { alternativeFieldsOf } from './adjust-types.js'
import { docComment } from './doc-comment.js'
import { inputTypeOf } from './emit-types.js'
import { type Imports, importSchemas } from './imports.js'

const NEEDS_ONE_OF = `
/** Refuses a body whose type declares none of the alternatives. \`Given\` is inferred as the names of its fields. */
type NeedsOneOf<Given extends string, Alternative extends string> = { [Field in Given]?: unknown } &
  ([Given & Alternative] extends [never] ? (Alternative extends string ? Record<Alternative, string> : never) : unknown)
`

const ITEM_OF = `
/** An item of the list at \`Path\`, in those replies that have one. */
type ItemOf<Value, Path> = Path extends [infer Key, ...infer Rest]
  ? Value extends unknown ? ItemOf<Value[Key & keyof Value], Rest> : never
  : Value extends readonly (infer Item)[] ? Item : never
`

/** The typed method list, and the same types keyed by operationId and by event. */
export function emitMethods(document: OpenApiDocument, imports: Imports): string {
  const operations = listOperations(document)
  const methods = operations.map((each) => methodOf(document, each)).join('\n\n')
  const params = operations.flatMap((each) => paramsInterfaceOf(document, each)).join('\n\n')
  const promises = ['ApiPromise', 'EventStream', 'PagePromise', 'StreamPromise'].filter((name) =>
    methods.includes(`${name}<`),
  )
  const events = listWebhooks(document).map(
    (event) => `${docComment(event.source.description)}'${event.path}': ${event.body ? bodyTypeOf(event) : 'unknown'}`,
  )

  return `import type { ${promises.join(', ')} } from '${imports.results}'
${importSchemas(params, imports)}import type { operations } from '${imports.types}'
${methods.includes('NeedsOneOf<') ? NEEDS_ONE_OF : ''}${methods.includes('ItemOf<') ? ITEM_OF : ''}
${params}

export interface Methods<Options> {
${methods}
}

/** The parameters, body and result of each operation. */
export interface Signatures {
${operations.map(signatureOf).join('\n')}
}

/** The payload of each webhook event. */
export interface Events {
${events.join('\n')}
}
`
}

const callParameters = ({ parameters }: SpecOperation) => parameters.filter((parameter) => parameter.in !== 'header')
const takesParams = (operation: SpecOperation): boolean => callParameters(operation).length > 0 || !!operation.body
const paramsName = ({ id }: SpecOperation): string => `${id.charAt(0).toUpperCase()}${id.slice(1)}Params`

function namedType(schema: Schema | undefined): string | undefined {
  return schema?.$ref && !schema.properties ? `Schemas.${nameOf(schema.$ref)}` : undefined
}

function fieldsOf(operation: SpecOperation, parameters: SpecOperation['parameters']): string[] {
  return parameters.map((parameter) => {
    const type = `NonNullable<operations['${operation.id}']['parameters']['${parameter.in}']>['${parameter.name}']`
    return `${docComment(parameter.description)}'${parameter.name}'${parameter.required ? '' : '?'}: ${type}`
  })
}

function bodyTypeOf({ id, body }: SpecOperation): string {
  const [mediaType, content] = Object.entries(body?.content ?? {})[0] ?? []
  if (!content) return 'undefined'
  return namedType(content.schema) ?? `NonNullable<operations['${id}']['requestBody']>['content']['${mediaType}']`
}

function paramsInterfaceOf(document: OpenApiDocument, operation: SpecOperation): string[] {
  if (!takesParams(operation)) return []
  const { body } = operation
  const fields = fieldsOf(operation, callParameters(operation))
  if (body) {
    const type = inputTypeOf(document, Object.values(body.content)[0]?.schema) ?? bodyTypeOf(operation)
    fields.push(`${docComment(body.description)}body${body.required ? '' : '?'}: ${type}`)
  }
  return [`export interface ${paramsName(operation)} {\n${fields.join('\n')}\n}`]
}

/** The type of a reply that is not a stream. */
function resultTypeOf(operation: SpecOperation, isWanted: (status: string) => boolean = () => true): string {
  const successes = successesOf(operation).filter(([status]) => isWanted(status))
  // The client asks for JSON where it can, so it never gets the redirect that is meant for a browser's form.
  const hasJson = successes.some(([, { content }]) => content?.[JSON_TYPE])
  const types = successes
    .filter(([status]) => !(hasJson && status.startsWith('3')))
    .flatMap(([status, { content }]) => {
      if (!content) return 'undefined'
      return Object.entries(content).flatMap(([mediaType, { schema }]) => {
        if (mediaType === EVENT_STREAM) return []
        if (mediaType !== JSON_TYPE) return mediaType.startsWith('text/') ? 'string' : 'Blob'
        const key = /^\d+$/.test(status) ? status : `'${status}'`
        return namedType(schema) ?? `operations['${operation.id}']['responses'][${key}]['content']['${mediaType}']`
      })
    })
  return [...new Set(types)].join(' | ') || 'never'
}

/** The type parameter and the addition to `params` with which a method demands one of several body fields. */
function alternativesCheckOf(document: OpenApiDocument, operation: SpecOperation): { generic: string; check: string } {
  const fields = alternativeFieldsOf(document, Object.values(operation.body?.content ?? {})[0]?.schema)
  if (fields.length === 0) return { generic: '', check: '' }
  return {
    generic: `<Given extends keyof ${bodyTypeOf(operation)}>`,
    check: ` & { body: NeedsOneOf<Given, ${fields.map((field) => `'${field}'`).join(' | ')}> }`,
  }
}

function methodOf(document: OpenApiDocument, operation: SpecOperation): string {
  const { id, method, path, source } = operation
  const evidence = successesOf(operation)[0]?.[1]['x-evidence']
  const docs = docComment(
    source.description,
    `\`${method} ${path}\`. Effect: ${source['x-effect']}. Evidence for the reply: ${evidence}.`,
    source.deprecated ? '@deprecated' : undefined,
  )
  const needsParams = [operation.body, ...callParameters(operation)].some((part) => part?.required)
  const params = takesParams(operation) ? paramsName(operation) : 'Record<string, never>'
  const { generic, check } = alternativesCheckOf(document, operation)
  // Unquoted, `new` would declare a constructor.
  const name = id === 'new' ? `'new'` : id
  const overload = (returns: string, narrowed = ''): string =>
    `${docs}${name}${generic}(params${needsParams ? '' : '?'}: ${params}${check}${narrowed}, options?: Options): ${returns}`

  const result = resultTypeOf(operation)
  const paging = source['x-paging']
  if (paging) return overload(`PagePromise<${result}, ItemOf<${result}, ${JSON.stringify(fromPointer(paging.items))}>>`)

  const requested = requestedReplyOf(operation)
  if (requested) {
    const usual = `ApiPromise<${resultTypeOf(operation, (status) => status !== requested.status)}>`
    const other = `ApiPromise<${resultTypeOf(operation, (status) => status === requested.status)}>`
    // The last overload is for a body that does not set the field, such as a variable of the request's own type.
    return [
      overload(other, ` & { body: { ${requested.field}: true } }`),
      overload(usual, ` & { body: { ${requested.field}: false | undefined } }`),
      overload(`ApiPromise<${result}>`, ` & { body: { ${requested.field}: boolean | undefined } }`),
      overload(usual),
    ].join('\n')
  }

  const stream = streamOf(operation)
  if (!stream) return overload(`ApiPromise<${result}>`)
  const event = namedType(stream.event) ?? 'unknown'
  if (!stream.requestField) return overload(`StreamPromise<${event}>`)
  return [
    overload(`StreamPromise<${event}>`, ` & { body: { ${stream.requestField}: true } }`),
    overload(`ApiPromise<${result}>`, ` & { body: { ${stream.requestField}?: false | null } }`),
    overload(`ApiPromise<${result} | EventStream<${event}>>`),
  ].join('\n')
}

function signatureOf(operation: SpecOperation): string {
  const parameters = fieldsOf(
    operation,
    operation.parameters.map((each) => ({ ...each, description: undefined })),
  )
  const stream = streamOf(operation)
  return `${operation.id}: {
    parameters: ${parameters.length > 0 ? `{\n${parameters.join('\n')}\n}` : 'object'}
    body: ${bodyTypeOf(operation)}${operation.body && !operation.body.required ? ' | undefined' : ''}
    result: ${resultTypeOf(operation)}
  ${stream ? `event: ${namedType(stream.event) ?? 'unknown'}\n` : ''}}`
}
