import type { Service } from '../client/service.js'

/**
 * The half of a service that is generated from its spec, by us or by `api-quartet generate`. Users keep what that
 * command wrote, so a new field here or in the contract must be optional.
 */
export interface Generated extends Pick<Service, 'contract' | 'responses'> {
  /** The spec's `x-figures`. */
  figures?: Readonly<Record<string, unknown>>
}
