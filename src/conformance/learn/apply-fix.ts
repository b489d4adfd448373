import { JSON_TYPE } from '../../contract/media-type.js'
import type { OpenApiDocument, ResponseObject, Schema } from '../../spec/openapi.js'
import { ownSchemaAt, schemaAt } from '../../spec/own-schemas.js'
import { branchesOf, flattenSchema } from '../../spec/schemas.js'
import { mapValues, own, toPointer } from '../../util/json.js'
import { Samples } from '../judge/samples.js'
import type { MergedSpecFix, SpecFix } from '../judge/spec-fixes.js'
import { holdsSecret, type KeyRules, namesakesOf, observedSchema, SEEN, typesIn } from './observed-schema.js'
import { takeKeywords, widen } from './widen.js'

type Of<Kind extends SpecFix['kind']> = Extract<MergedSpecFix, { kind: Kind }>

export interface Learning {
  /** It is changed in place. */
  document: OpenApiDocument
  keys: KeyRules
  /** Whether a fix must go into copies of a shared schema, one for each place where it was seen. */
  needsCopy(fix: MergedSpecFix): boolean
}

/** Each changes the spec, and completes the sentence "In these operations, …" with what was seen. They are applied in this order. */
export const APPLY: { [Kind in SpecFix['kind']]: (fix: Of<Kind>, learning: Learning) => string } = {
  move({ node, name: from, to }) {
    const { [from]: earlier = '', ...others } = node['x-moved'] ?? {}
    node['x-moved'] = to === undefined ? others : { ...others, [from]: to }
    const [has, lacks] = [to ?? from, to === undefined ? earlier : from].map((pointer) => pointer || 'the top')
    return `the host has at ${has} what the contract has at ${lacks}`
  },

  'add-field'({ node, name, samples }, { document, keys }) {
    const namesakes = namesakesOf(document, name).map((field) => [field, flattenSchema(document, field)] as const)
    if (holdsSecret(name, samples) || namesakes.some(([, flat]) => flat['x-secret'])) return ''
    if (!keys.isName(name)) return allowAnyField({ node })

    const types = typesIn(samples).filter((type) => type !== 'null')
    const [namesake, flat] =
      namesakes.find(([, { type }]) =>
        types.every((each) => String(type).replace('integer', 'number').includes(each)),
      ) ?? []
    const sent = samples.types.has('undefined') ? '' : ` as ${typesIn(samples).join(' or ')}`
    const isGuess = namesake && types.length === 0
    if (flat?.type?.includes('null')) samples.types.add('null')
    const seen = isGuess ? nullable(document, namesake, keys) : observedSchema(samples, keys)
    const description = isGuess ? `${SEEN} It was always null, so its type is that of another ${name}.` : SEEN
    // See `asSeen`. A field with a type of its own would refuse values that were valid while the spec lacked it.
    node.properties = { ...node.properties, [name]: { description, 'x-evidence': 'inferred', anyOf: [seen, {}] } }
    return `the host sends ${name}${sent}`
  },

  'allow-any-field': allowAnyField,

  'make-field-optional'(fix, learning) {
    const { document } = learning
    const holders = learning.needsCopy(fix)
      ? fix.places.flatMap(({ root, path, operationId }) => ownSchemaAt(document, root, path, operationId) ?? [])
      : [fix.node]
    for (const node of holders.flatMap((each) => (each === fix.node ? each : [each, ...branchesOf(each)]))) {
      for (const keyword of ['required', 'x-guessed-required'] as const)
        if (node[keyword]) node[keyword] = node[keyword].filter((each) => each !== fix.name)
    }
    return `${fix.isOfRequest ? 'the host accepts a request' : 'a body came'} without ${fix.name}`
  },

  widen(fix, learning) {
    const { document, keys } = learning
    const nodes = learning.needsCopy(fix)
      ? fix.places.flatMap(({ root, path, operationId }) => {
          const holder = path.length > 0 ? ownSchemaAt(document, root, path.slice(0, -1), operationId) : root
          return schemaAt(document, holder, path.slice(-1)) ?? []
        })
      : [fix.node]
    for (const node of new Set(nodes)) widen(document, node, fix.samples, keys)
    const seen = typesIn(fix.samples).flatMap((type) =>
      type === 'string' && fix.samples.choices?.size ? [...fix.samples.choices] : type,
    )
    const place = toPointer(fix.places[0]?.path ?? []) || 'the body'
    return `${fix.isOfRequest ? 'the host accepts' : 'the host sends'} ${place} as ${seen.join(' or ')}, in a form that the contract refuses`
  },

  'make-optional'({ node }) {
    node.required = false
    delete node['x-guessed-required']
    return 'the host does without something that the contract requires'
  },

  // A parameter is parsed from text by its one type, so it cannot be widened with a second branch as a field can.
  'drop-bounds'({ node }, { document }) {
    const { type = 'string' } = flattenSchema(document, node)
    takeKeywords(node)
    node.type = type
    return "the host accepts a parameter outside the contract's bounds"
  },

  'add-error-code'({ node, name }) {
    node['x-error-codes']?.push(name)
    return `an error has the code ${name}`
  },

  'add-media-type'({ node, name, samples }) {
    // Left free-form, because a body's object schema must have a name, and that is for a person to choose.
    const schema = observedSchema(samples, { isName: () => false, isFamiliar: () => false })
    if (!own(node.content, name)) node.content = { ...node.content, [name]: { schema } }
    return `a reply comes as ${name}`
  },

  'add-status'({ node, name, like, mediaType }) {
    const response: ResponseObject = {
      description: 'A status that the host was seen to use.',
      'x-evidence': 'inferred',
    }
    if (/^[\w.+-]+\/[\w.+-]+$/.test(mediaType) && name !== '204')
      response.content = { [mediaType]: { schema: mediaType === JSON_TYPE ? {} : { type: 'string' } } }
    // The codes, the example and the headers of the other status are not known to go with this one.
    if (like?.content)
      response.content = mapValues(like.content, ({ schema, 'x-stream': stream }) => ({ schema, 'x-stream': stream }))
    const { links, 'x-moved': moved, 'x-also-creates': alsoCreates } = like ?? {}
    const whole = { ...response, links, 'x-moved': moved, 'x-also-creates': alsoCreates }
    node.source.responses[name] ??= JSON.parse(JSON.stringify(whole)) as ResponseObject
    return `the host answers with status ${name}`
  },
}

function allowAnyField({ node }: { node: Schema }): string {
  node.additionalProperties = true
  return 'an object has keys that may be data'
}

/** The type of a field of the same name, without its limits, and with null. */
function nullable(document: OpenApiDocument, namesake: Schema, keys: KeyRules): Schema {
  const { type, properties = {}, items } = flattenSchema(document, namesake)
  const isPlain = Object.keys(properties).length === 0 && !items
  const schema = isPlain
    ? { type: [type ?? []].flat().map((each) => each.replace('integer', 'number')) }
    : takeKeywords(structuredClone(namesake))
  if (!type?.includes('null')) widen(document, schema, new Samples().add(null), keys)
  return schema
}
