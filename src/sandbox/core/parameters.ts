import { describeMismatch, findMismatches } from '../../contract/mismatch.js'
import type { Operation } from '../../contract/operation.js'
import { parseScalar } from '../../contract/parameters.js'
import type { RequestValidators } from '../../contract/validator.js'
import { Problem } from './refusal.js'
import type { Caller, HeaderReader } from './service.js'

export type ParameterSources = Record<'path' | 'query' | 'header', HeaderReader>

/** Reads the operation's parameters as their types, fills in defaults, and validates them. */
export function readParameters(
  operation: Operation,
  validators: RequestValidators | undefined,
  sources: ParameterSources,
  caller: Caller | undefined,
): Record<string, unknown> {
  const params: Record<string, unknown> = {}
  for (const parameter of operation.parameters) {
    const { name, in: place, required, requiredWith } = parameter
    const text = sources[place](place === 'header' ? name.toLowerCase() : name)
    if (!text && (required || requiredWith?.some((scheme) => caller?.schemes.includes(scheme)))) {
      throw new Problem('missing-parameter', `The ${place} parameter ${name} is required.`, { subject: name })
    }
    const value = text === undefined ? parameter.default : parseScalar(text, parameter.type)
    if (value !== undefined) params[name] = value
  }

  const [mismatch] = validators?.parameters ? findMismatches(validators.parameters, params) : []
  if (!mismatch) return params
  const subject = mismatch.pointer.slice(1)
  throw new Problem(
    'invalid',
    `The parameter ${subject} is not valid: ${describeMismatch({ ...mismatch, pointer: '' })}.`,
    { subject },
  )
}
