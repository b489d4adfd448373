import type { Spec } from '../../spec/load.js'
import type { MediaTypeObject } from '../../spec/openapi.js'
import { printable } from '../../util/printable.js'
import { createSecretReplacer, isSecretName } from '../../util/secrets.js'
import { declaredResponseFor, specOf, type LoadedApi } from './api.js'
import { type Exchange, type RoutedRequest } from './exchange.js'
import { stringsIn } from './privacy.js'
import { SchemaCursor } from './schema-cursor.js'

// Anything shorter would turn up inside ordinary words.
const SHORTEST_SECRET = 6
// These fields of a report hold only our own words. Redacting them could change a verdict, if a secret is such a word.
const OWN_WORDS = new Set(
  'service verdict outcome severity evidence stage check name operationId method path effect'.split(' '),
)

/** Every secret that a run has held or been shown, with the shell variable that stands for it. */
export class Secrets {
  readonly #variables = new Map<string, string>()

  get size(): number {
    return this.#variables.size
  }

  add(value: unknown, name: string): void {
    if (typeof value !== 'string' || value.length < SHORTEST_SECRET || this.#variables.has(value)) return
    this.#variables.set(value, variableFor(name))
  }

  has(text: string): boolean {
    return this.#variables.has(text)
  }

  entries(): [secret: string, variable: string][] {
    return [...this.#variables]
  }

  /** Makes every string in a report fit to show: no secrets, and no characters that would steer a terminal. */
  redact<Value>(report: Value): Value {
    const hide = createSecretReplacer(this.entries().map(([secret, variable]) => [secret, `$${variable}`]))
    return JSON.parse(JSON.stringify(report), (key, value: unknown) => {
      if (typeof value !== 'string' || OWN_WORDS.has(key)) return value
      return printable(hide(value))
    }) as Value
  }
}

/** The name of the shell variable that stands for a field's value. */
export function variableFor(name: string): string {
  return name
    .toUpperCase()
    .replace(/\W+/g, '_')
    .replace(/^(?=\d|$)/, '_')
}

/** Notes the secrets in a body: those that the spec marks, and any under a name that suggests one. */
function collectBodySecrets(
  secrets: Secrets,
  { document }: Spec,
  content: Record<string, MediaTypeObject> | undefined,
  body: unknown,
): void {
  const schemas = Object.values(content ?? {}).flatMap(({ schema }) => schema ?? [])
  for (const { isSecret, value, key } of new SchemaCursor(document, schemas, body, 'inferred').descendants()) {
    if (isSecret) secrets.add(value, key)
  }
  for (const [field, text] of stringsIn(body)) if (isSecretName(field)) secrets.add(text, field)
}

export function collectRequestSecrets(
  secrets: Secrets,
  api: LoadedApi,
  { operation, requestBody }: RoutedRequest,
): void {
  collectBodySecrets(secrets, api.spec, specOf(api, operation.id).body?.content, requestBody)
}

export function collectReplySecrets(secrets: Secrets, api: LoadedApi, { operation, status, json }: Exchange): void {
  collectBodySecrets(secrets, api.spec, declaredResponseFor(specOf(api, operation.id), status)?.response.content, json)
}

/** Notes the secrets of another program's exchange, the credentials in its headers included. */
export function collectExchangeSecrets(secrets: Secrets, api: LoadedApi, exchange: Exchange): void {
  for (const [name, value] of Object.entries(exchange.request.headers)) {
    if (isSecretName(name.replaceAll('-', '_'))) secrets.add(value.replace(/^\w+ /, ''), name)
  }
  collectRequestSecrets(secrets, api, exchange)
  collectReplySecrets(secrets, api, exchange)
}
