import type { Service } from '../../client/service.js'
import type { ServiceName } from '../../contract/names.js'
import type { RequestValidators, ResponseValidators, Validator } from '../../contract/validator.js'
import type { Spec } from '../../spec/load.js'
import type { SpecOperation } from '../../spec/operations.js'

export interface Validators {
  requests: Readonly<Record<string, RequestValidators>>
  responses: Readonly<Record<string, ResponseValidators>>
  headers: Readonly<Record<string, Readonly<Record<string, Validator>>>>
  webhooks: Readonly<Record<string, Validator>>
}

/** One service's contract, in all the forms that the judge uses. */
export interface Subject {
  name: ServiceName
  spec: Spec
  service: Service
  validators: Validators
  /** For a service that signs requests: shell lines that set variables, and the header that each one fills. */
  shellSignature?: { setup: readonly string[]; headers: Readonly<Record<string, string>> }
}

export function sourceOf({ spec }: Pick<Subject, 'spec'>, operationId: string): SpecOperation {
  const source = spec.operations.get(operationId)
  if (!source) throw new Error(`The spec lacks ${operationId}. Run npm run generate.`)
  return source
}
