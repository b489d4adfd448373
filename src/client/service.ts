import type { Contract } from '../contract/service.js'
import type { ResponseValidators } from '../contract/validator.js'
import type { ApiError, ApiErrorDetails } from '../errors.js'
import type { CallOptions, ClientOptions } from './options.js'

export interface CredentialSource {
  /** Read when the option is absent. */
  variable: string
  /** True for an id or a slug, which is no secret and may appear in an error. */
  public?: boolean
}

/** One way in which a client authenticates. */
export interface AuthMethod {
  /** The spec's security schemes that it satisfies. */
  schemes: readonly string[]
  /** The credential options that it needs. */
  needs: readonly string[]
  /** Makes the value of each scheme, anew for each attempt. Without it, the value is the one credential. */
  sign?: (...credentials: string[]) => Promise<Record<string, string>>
}

/** What a vendor's error body says. Anything that is not a string is ignored. */
interface ErrorSummary {
  code?: unknown
  message?: unknown
  requestId?: unknown
}

/** All that the shared client needs to know of one vendor. */
export interface Service {
  contract: Contract
  responses: Readonly<Record<string, ResponseValidators>>
  credentials: Readonly<Record<string, CredentialSource>>
  /** The names of further options, which both the client and each call take. */
  options?: object
  /** In order of preference. */
  authMethods: Readonly<Record<string, AuthMethod>>
  readError(body: unknown): ErrorSummary
  /** Gives a subclass of `ApiError` for a failure that callers must tell apart. */
  specialError?(details: ApiErrorDetails): ApiError | undefined
  /** Where each header parameter gets its value: from a credential option, or from the options of the call and its client. */
  headerParameters?: Readonly<
    Record<string, string | ((options: CallOptions, clientOptions: ClientOptions) => string | undefined)>
  >
}
