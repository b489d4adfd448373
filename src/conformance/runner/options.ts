import { Credentials } from '../../client/credentials.js'
import { checkBaseUrl } from '../../client/options.js'
import { SERVICES, type ServiceName } from '../../contract/names.js'
import { UsageError } from '../../errors.js'
import { flattenSchema } from '../../spec/schemas.js'
import { mapValues } from '../../util/json.js'
import type { OptionNames } from '../../util/options.js'
import { oneOf } from '../../util/spelling.js'
import type { LoadedApi } from '../judge/api.js'
import { EXTERNAL, type RunOptions, type Target } from '../suite/target.js'
import type { BaselineOptions } from './baseline.js'

export const TARGETS = ['sandbox', 'mock', 'live'] as const
export const ALLOWABLE = ['write', 'spend', 'destroy'] as const
export const DEFAULT_TIMEOUT_MS = 30_000

export interface ConformOptions extends BaselineOptions {
  /** All by default. */
  services?: readonly ServiceName[] | undefined
  /** `'sandbox'` by default, which needs no keys and no network. */
  target?: (typeof TARGETS)[number] | undefined
  /** A host of one service, in place of `target`. It stands for the spec's server URL. */
  baseUrl?: string | undefined
  /** HAR files whose traffic is judged. Nothing is sent then, and `baseUrl` only says which entries to take. */
  har?: string | readonly string[] | undefined
  /** Overlay files that repair the contracts, applied in this order. */
  overlays?: readonly string[] | undefined
  /** What may be sent, besides reads, to a host that the run did not start. */
  allow?: readonly (typeof ALLOWABLE)[number][] | undefined
  /** Where credentials are read, under the clients' variable names, and the proxy variables such as `HTTPS_PROXY`. `process.env` by default. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** Values that no list reveals, by parameter name, or by `operationId.name` for one operation. */
  ids?: Readonly<Record<string, string>> | undefined
  /** Makes drift notes fail. */
  strict?: boolean | undefined
  /** The limit for one whole reply. 30 s by default. */
  timeoutMs?: number | undefined
  /** The most requests to send to a host in a minute, in place of the vendor's limit. */
  rate?: number | undefined
  /** With false, the Dredd stage is skipped. */
  dredd?: boolean | undefined
  /** Stops the run. It still cleans up, and resolves to a report. */
  signal?: AbortSignal | undefined
  onProgress?: RunOptions['onProgress']
  /**
   * Is told, before the run changes a value that the account had, what it was and how to restore it. The text holds
   * the account's data, and so is in no report. By default it goes to standard error.
   */
  onNotice?: RunOptions['onNotice'] | undefined
}

export const CONFORM_OPTIONS: OptionNames<ConformOptions> = {
  services: true,
  target: true,
  baseUrl: true,
  har: true,
  overlays: true,
  allow: true,
  env: true,
  ids: true,
  strict: true,
  timeoutMs: true,
  rate: true,
  baseline: true,
  updateBaseline: true,
  dredd: true,
  signal: true,
  onProgress: true,
  onNotice: true,
}

export interface ResolvedOptions extends RunOptions {
  services: readonly ServiceName[]
  /** A base URL counts as `live`. */
  target: (typeof TARGETS)[number]
}

/** Checks the options, and fills in their defaults. */
export function resolveOptions(options: ConformOptions): ResolvedOptions {
  const {
    target,
    baseUrl,
    allow = [],
    ids = {},
    strict = false,
    timeoutMs = DEFAULT_TIMEOUT_MS,
    rate,
    dredd = true,
    signal,
    onProgress,
    onNotice = printNotice,
  } = options
  requireList('services', options.services)
  requireList('allow', allow)
  const services = [...new Set(options.services?.length ? options.services : SERVICES)]
  for (const service of services) oneOf('service', SERVICES, service)
  for (const effect of allow) oneOf('effect to allow', ALLOWABLE, effect)
  if (target) oneOf('target', TARGETS, target)
  if (!(timeoutMs > 0)) throw new UsageError('The timeout must be a number above 0.')
  if (rate !== undefined && !(Number.isInteger(rate) && rate > 0))
    throw new UsageError('The rate must be a whole number of requests a minute, above 0.')
  if (baseUrl !== undefined) {
    if (target && target !== 'live')
      throw new UsageError(`A base URL takes the place of the ${target} target. Give one of them.`)
    // Otherwise one host would be sent four vendors' keys.
    if (services.length !== 1) throw new UsageError('A base URL belongs to one service. Name that service.')
  }
  const resolved = target ?? (baseUrl === undefined ? 'sandbox' : 'live')
  return { services, target: resolved, allow, ids, strict, timeoutMs, rate, dredd, signal, onProgress, onNotice }
}

export const printNotice: RunOptions['onNotice'] = ({ service, text }) => console.error(`${service}: ${text}`)

export function externalTarget({ service }: LoadedApi, { baseUrl, env = process.env }: ConformOptions): Target {
  const held = new Credentials(
    service.credentials,
    mapValues(service.credentials, ({ variable }) => env[variable] ?? ''),
  )
  return {
    ...EXTERNAL,
    baseUrl: checkBaseUrl(baseUrl ?? service.contract.serverUrl),
    credentials: mapValues(service.credentials, (_source, option) => held.get(option) ?? ''),
  }
}

/** Refuses an id that no operation takes, since a misspelt one would only show as checks that are still skipped. */
export function checkIds(apis: readonly LoadedApi[], ids: ResolvedOptions['ids']): void {
  const known = apis.flatMap(({ spec }) =>
    [...spec.operations.values()].flatMap(({ id, parameters, body }) => {
      const { properties = {} } = flattenSchema(spec.document, Object.values(body?.content ?? {})[0]?.schema)
      return [...parameters.flatMap(({ name }) => [name, `${id}.${name}`]), ...Object.keys(properties)]
    }),
  )
  const unknown = Object.keys(ids).find((name) => !known.includes(name))
  if (unknown !== undefined) throw new UsageError(`No operation of these services takes an id named "${unknown}".`)
}

function requireList(option: string, given: unknown): void {
  if (given && !Array.isArray(given))
    throw new UsageError(`${option} must be a list, such as [${JSON.stringify(given)}].`)
}
