// The exports that all services' entry points share.

export type { Mismatch } from '../contract/mismatch.js'
export type { Drift } from '../contract/drift.js'
export type { Input } from '../contract/input.js'
export { AbortError, ApiError, ApiQuartetError, ConnectionError, TimeoutError, UsageError } from '../errors.js'
export { ContractError } from '../contract/drift.js'
export type { CallOptions, ClientOptions } from './options.js'
export type { ApiPromise, EventStream, PagePromise, StreamPromise } from './results.js'
