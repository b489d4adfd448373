import type { Operation, Parameter } from './operation.js'

/** Reads a parameter, header or form field as its type. Text that does not fit stays text, to fail validation. */
export function parseScalar(text: string, type: unknown): unknown {
  if (type === 'integer' || type === 'number') return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true'
  return text
}

/** The parameters that a request carries, by name and with their declared types, as their validator takes them. */
export function readParameters(
  { parameters }: Pick<Operation, 'parameters'>,
  textOf: (parameter: Parameter) => string | undefined,
): Record<string, unknown> {
  const values: Record<string, unknown> = {}
  for (const parameter of parameters) {
    const text = textOf(parameter)
    if (text !== undefined) values[parameter.name] = parseScalar(text, parameter.type)
  }
  return values
}
