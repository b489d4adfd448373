import { createQuerySerializer, defaultPathSerializer } from 'openapi-fetch'
import type { Operation } from '../contract/operation.js'
import { baseUrlOf } from '../contract/service.js'
import { UsageError } from '../errors.js'
import { meantName } from '../util/spelling.js'

type Params = Readonly<Record<string, unknown>>

const serializeQuery = createQuerySerializer()

/** `optionNames` serve the error message for an option that was put in `params` by mistake. */
export function buildUrl(baseUrl: string, operation: Operation, params: Params, optionNames: object = {}): string {
  const { id: operationId, parameters } = operation
  const query: Record<string, unknown> = {}

  for (const [name, value] of Object.entries(params)) {
    if (value === undefined || (name === 'body' && operation.body)) continue
    const parameter = parameters.find((each) => each.name === name && each.in !== 'header')
    // Ignoring a misspelt filter would return, or change, more than the caller meant.
    if (!parameter) {
      const option = meantName(name, Object.keys(optionNames))
      const advice = option
        ? `${option} belongs in the second argument.`
        : `It takes ${paramNamesOf(operation).join(', ') || 'none'}.`
      throw new UsageError(`${operationId} has no parameter ${name}. ${advice}`, { operationId })
    }
    if (parameter.in === 'query' && value !== null) query[name] = checkScalar(name, value, operationId)
  }
  for (const { name, required, in: place } of parameters) {
    if (place === 'query' && required && query[name] === undefined) {
      throw new UsageError(`${operationId} needs the parameter ${name}.`, { operationId })
    }
  }

  const search = serializeQuery(query)
  return baseUrlOf(operation, baseUrl) + fillPath(operation.path, params, operationId) + (search && `?${search}`)
}

/** Fills in a path's parameters. It refuses an empty value, `.` and `..`, which would lead to another route. */
export function fillPath(path: string, values: Params, operationId?: string): string {
  for (const [, name = ''] of path.matchAll(/\{([^}]+)\}/g)) {
    const value = values[name] ?? ''
    if (value === '' || value === '.' || value === '..') {
      const fault = value === '' ? 'is missing or empty' : `cannot be "${value}"`
      throw new UsageError(`The path parameter ${name} ${fault}.`, { operationId })
    }
    checkScalar(name, value, operationId)
  }
  return defaultPathSerializer(path, values)
}

const LONE_SURROGATE = /\p{Surrogate}/u

export function checkScalar<Value>(name: string, value: Value, operationId: string | undefined): Value {
  const fits =
    typeof value === 'string' ? !LONE_SURROGATE.test(value) : typeof value === 'boolean' || Number.isFinite(value)
  if (fits) return value
  throw new UsageError(`The parameter ${name} must be well-formed text, a finite number or a boolean.`, { operationId })
}

/** The keys of a call's first argument. */
export function paramNamesOf({ parameters, body }: Operation): string[] {
  const names = parameters.filter((parameter) => parameter.in !== 'header').map(({ name }) => name)
  return body ? [...names, 'body'] : names
}
