import type { Service } from '../../client/service.js'
import type { ServiceName } from '../../contract/names.js'
import { matchStatus } from '../../contract/operation.js'
import type { Validators } from '../../contract/validator.js'
import type { Spec } from '../../spec/load.js'
import type { OpenApiDocument, ResponseObject } from '../../spec/openapi.js'
import type { SpecOperation } from '../../spec/operations.js'

/** One service's contract, in all the forms that the judge uses. */
export interface LoadedApi {
  name: ServiceName
  spec: Spec
  /** The spec's document, if a user's overlays have changed it. */
  repaired?: OpenApiDocument | undefined
  service: Service
  validators: Validators
  /** For a service that signs requests: shell lines that set variables, and the header that each one fills. */
  shellSignature?: { setup: readonly string[]; headers: Readonly<Record<string, string>> }
}

export function specOf({ spec }: Pick<LoadedApi, 'spec'>, operationId: string): SpecOperation {
  const source = spec.operations.get(operationId)
  if (!source) throw new Error(`The spec lacks ${operationId}. Run npm run generate.`)
  return source
}

/** A declared response, with the key under which its validators are filed. */
export interface DeclaredResponse {
  operation: SpecOperation
  status: string
  response: ResponseObject
}

/** The response that is declared for this very status, by its number or by a range such as `2XX`. */
export function exactResponseFor({ responses }: SpecOperation, status: number): ResponseObject | undefined {
  return responses[matchStatus(responses, status) ?? '']
}

/** The response declared for a status, or else one of the same class, such as 2xx, preferably a guessed one. */
export function declaredResponseFor(operation: SpecOperation, status: number): DeclaredResponse | undefined {
  const siblings = Object.keys(operation.responses).filter((each) => each.startsWith(String(status).charAt(0)))
  const key =
    matchStatus(operation.responses, status) ??
    siblings.find((each) => operation.responses[each]?.['x-evidence'] === 'inferred') ??
    siblings[0]
  const response = key && operation.responses[key]
  return response ? { operation, status: key, response } : undefined
}

/** The response of the same class that lists an error's code, if we only guess which status goes with that code. */
export function guessedResponseForCode(
  { responses }: SpecOperation,
  status: number,
  code: unknown,
): ResponseObject | undefined {
  const listing = Object.entries(responses)
    .filter(([key, each]) => key[0] === String(status)[0] && each['x-error-codes']?.some((listed) => listed === code))
    .map(([, each]) => each)
  return listing.every((each) => each['x-evidence'] === 'inferred') ? listing[0] : undefined
}
