import type { MediaTypeObject, ParameterObject, Schema } from '../../src/spec/openapi.js'
import type { Context, Rule } from './visitor.js'

function needEvidence(node: { 'x-evidence'?: string }, { report }: Context): void {
  if (!node['x-evidence']) report({ message: 'State x-evidence: documented, protocol or inferred.' })
}

const evidenceIsStated: Rule = () => ({ Response: needEvidence, RequestBody: needEvidence })

// Under these keywords a schema only constrains fields that its parent describes.
const CONDITION = /\/(if|then|else|not|dependentSchemas)(\/|$)/

const schemasAreDescribed: Rule = () => ({
  ref(_reference: unknown, { type, report }: Context & { type: { name: string } }, { node }: { node?: Schema }) {
    if (type.name === 'Schema' && node && !node.description) report({ message: 'A named schema needs a description.' })
  },
  SchemaProperties(properties: Record<string, Schema>, { report, location }: Context) {
    if (CONDITION.test(location.pointer)) return
    for (const [name, field] of Object.entries(properties)) {
      if (!field.$ref && !field.description) {
        report({ message: `The field ${name} needs a description.`, location: location.child([name]) })
      }
    }
  },
})

const bodiesAreNamedAndShown: Rule = () => ({
  MediaType({ schema, example }: MediaTypeObject, { report }: Context) {
    if (!schema) report({ message: 'A body needs a schema.' })
    else if (schema.properties) report({ message: 'Give this object schema a name, and refer to it with $ref.' })
    // Error responses need an example too. Without one, Prism invents a body that the schema may refuse.
    if (example === undefined) report({ message: 'A body needs an example.' })
  },
  Parameter({ required, example, 'x-required-with': requiredWith }: ParameterObject, { report }: Context) {
    if ((required || requiredWith) && example === undefined)
      report({ message: 'A required parameter needs an example.' })
  },
})

const responsesStayOpen: Rule = () => ({
  Response: {
    Schema(schema: Schema, { report }: Context) {
      if (schema.additionalProperties === false) report({ message: 'A response stays open to new fields.' })
    },
  },
})

// To keep clients small, the validators are compiled without the extra code that these keywords need.
const UNSUPPORTED = ['unevaluatedProperties', 'unevaluatedItems', '$dynamicRef', 'readOnly', 'writeOnly', 'nullable']

const supportedKeywordsOnly: Rule = () => ({
  Schema(schema: Schema, { report, location }: Context) {
    for (const keyword of UNSUPPORTED.filter((each) => each in schema)) {
      report({ message: `The generator does not support ${keyword}.`, location: location.child([keyword]) })
    }
  },
})

export const schemaRules = {
  'evidence-is-stated': evidenceIsStated,
  'schemas-are-described': schemasAreDescribed,
  'bodies-are-named-and-shown': bodiesAreNamedAndShown,
  'responses-stay-open': responsesStayOpen,
  'supported-keywords-only': supportedKeywordsOnly,
}
