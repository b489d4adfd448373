import type { Service } from '../client/service.js'
import type { ServiceName } from '../contract/names.js'
import type { RequestValidators, ResponseValidators, Validator } from '../contract/validator.js'
import type { Spec } from '../spec/load.js'
import type { Scenario } from './checks/scenario.js'

export interface Validators {
  requests: Readonly<Record<string, RequestValidators>>
  responses: Readonly<Record<string, ResponseValidators>>
  headers: Readonly<Record<string, Readonly<Record<string, Validator>>>>
  webhooks: Readonly<Record<string, Validator>>
}

/** What a service's folder hands to the shared suite. */
export interface Suite {
  service: Service
  validators: Validators
  scenarios: readonly Scenario[]
  /** For a service that signs requests: shell lines that set variables, and the header that each one fills. */
  shellSignature?: { setup: readonly string[]; headers: Readonly<Record<string, string>> }
}

/** One service's contract, in all the forms that the suite uses. */
export interface Subject extends Suite {
  name: ServiceName
  spec: Spec
}
