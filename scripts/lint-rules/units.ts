import { SEEN } from '../../src/conformance/learn/observed-schema.js'
import type { ParameterObject, Schema } from '../../src/spec/openapi.js'
import type { Context, Location, Rule } from './visitor.js'

/** The words in a name that mark an amount, and what its description may call the unit. The first match counts. */
const UNITS: [word: RegExp, units: string[]][] = [
  [/\bcents\b/, ['cents']],
  [/\busd\b/, ['dollars']],
  [/\bcredits\b/, ['credits']],
  [/\boz\b/, ['ounces']],
  [/\bbytes\b/, ['bytes']],
  [/\b(amount|balance|cost|fee|price|per 1k)\b/, ['cents', 'dollars', 'credits']],
]

function needUnit(name: string, field: Schema, location: Location, { report, resolve }: Context): void {
  const [, units] = UNITS.find(([word]) => word.test(name.toLowerCase().replace(/[_-]/g, ' '))) ?? []
  if (!units) return
  // A description beside a $ref hides that of the named schema, on the site and in editors.
  const { type, description = '' } = { ...resolve<Schema>(field).node, ...field }
  // Nobody knows the unit of a field that was learned from traffic.
  if (description === SEEN) return
  const isNumber = [type].flat().some((each) => each === 'number' || each === 'integer')
  if (isNumber && !units.some((unit) => new RegExp(`\\b${unit}\\b`, 'i').test(description))) {
    report({ message: `The description of ${name} needs its unit: ${units.join(' or ')}.`, location })
  }
}

const amountsHaveUnits: Rule = () => ({
  SchemaProperties(properties: Record<string, Schema>, context: Context) {
    for (const [name, field] of Object.entries(properties))
      needUnit(name, field, context.location.child([name]), context)
  },
  Parameter({ name, schema, description }: ParameterObject, context: Context) {
    needUnit(name, { ...schema, description }, context.location, context)
  },
})

export const unitRules = { 'amounts-have-units': amountsHaveUnits }
