import { jsonTypeOf, toPointer, valueAt } from '../util/json.js'
import type { ValidationIssue, Validator } from './validator.js'

/** One place where a value departs from its schema. `received` names a type, never the value, which may be secret. */
export interface Mismatch {
  pointer: string
  expected: string
  received: string
  /** The vendor does not document this shape, and the reply contradicts our guess at it. */
  isWrongGuess?: boolean
}

const UNIONS = ['anyOf', 'oneOf']

/** Runs a validator and reduces its issues to one mismatch for each place. */
export function findMismatches(validate: Validator, data: unknown): Mismatch[] {
  if (validate(data)) return []
  const issues = validate.errors ?? []
  const unions = new Set(issues.filter(({ keyword }) => UNIONS.includes(keyword)).map((issue) => issue.instancePath))
  const causes = issues.filter((issue) => !isSummary(issue))
  const parents = new Set(unions.size > 0 ? causes.flatMap((issue) => ancestorsOf(pointerOf(issue))) : [])
  const expectations = new Map<string, Set<string>>()

  for (const issue of causes) {
    const pointer = pointerOf(issue)
    const inUnion = unions.has(pointer)
    // If a branch of the union failed deeper inside the value, that branch was meant, so only it is reported.
    if (inUnion && parents.has(pointer)) continue
    const known = expectations.get(pointer)
    if (!known) expectations.set(pointer, new Set([expectationOf(issue)]))
    else if (inUnion) known.add(expectationOf(issue))
  }

  return [...expectations].map(([pointer, expected]) => {
    const value = valueAt(data, pointer)
    return {
      pointer,
      expected: [...expected].join(' or '),
      received: value === undefined ? 'nothing' : jsonTypeOf(value),
    }
  })
}

export function describeMismatch({ pointer, expected, received }: Mismatch): string {
  return `${pointer && `at ${pointer}, `}expected ${expected}, received ${received}`
}

// ajv adds these after the issues of a union's or a condition's branches, and they say nothing more.
function isSummary({ keyword, params }: ValidationIssue): boolean {
  return keyword === 'if' || keyword === 'anyOf' || (keyword === 'oneOf' && !params.passingSchemas)
}

function pointerOf({ instancePath, params }: ValidationIssue): string {
  const field = params.missingProperty ?? params.additionalProperty
  return typeof field === 'string' ? instancePath + toPointer([field]) : instancePath
}

function ancestorsOf(pointer: string): string[] {
  return [...pointer.matchAll(/\//g)].map(({ index }) => pointer.slice(0, index))
}

function expectationOf({ keyword, params, message }: ValidationIssue): string {
  switch (keyword) {
    case 'required':
    case 'dependentRequired':
      return 'a value'
    case 'additionalProperties':
    case 'false schema':
      return 'nothing'
    case 'type':
      return String(params.type).replaceAll(',', ' or ')
    case 'enum':
      return `one of ${(params.allowedValues as unknown[]).map((value) => JSON.stringify(value)).join(', ')}`
    case 'const':
      return JSON.stringify(params.allowedValue)
    case 'format':
      return `the format ${String(params.format)}`
    case 'pattern':
      return `the pattern ${String(params.pattern)}`
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
      return describeBound(keyword, Number(params.limit))
    case 'not':
      return 'another combination of fields'
    default:
      return `a value that ${message ?? `meets ${keyword}`}`
  }
}

function describeBound(keyword: string, limit: number): string {
  const unit = keyword.endsWith('Items') ? 'item' : 'character'
  return `at ${keyword.startsWith('min') ? 'least' : 'most'} ${limit} ${unit}${limit === 1 ? '' : 's'}`
}
