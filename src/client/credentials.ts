import { UsageError } from '../errors.js'
import { readVariable } from '../util/runtime.js'
import { createSecretReplacer } from '../util/secrets.js'
import type { CredentialSource } from './service.js'

// Replacing anything shorter would garble ordinary words, and no vendor's key is that short.
const SHORTEST_SECRET = 8

/** A client's credentials. They sit in private fields, where neither logging nor JSON reaches them. */
export class Credentials {
  readonly #sources: Readonly<Record<string, CredentialSource>>
  readonly #values = new Map<string, string>()

  constructor(sources: Readonly<Record<string, CredentialSource>>, options: object) {
    this.#sources = sources
    for (const [option, { variable }] of Object.entries(sources)) {
      // An empty option does not fall back to the variable, which may hold a live key that the caller did not mean.
      const given: unknown = (options as Record<string, unknown>)[option] ?? readVariable(variable) ?? ''
      if (typeof given !== 'string') throw new UsageError(`The ${option} option must be a string.`)
      const value = given.trim()
      if (/[^\x21-\x7e]/.test(value)) {
        throw new UsageError(`${this.describe(option)} has a space, a line break or a non-ASCII character inside it.`)
      }
      if (value) this.#values.set(option, value)
    }
  }

  get(option: string): string | undefined {
    return this.#values.get(option)
  }

  require(option: string, operationId: string): string {
    const value = this.#values.get(option)
    if (value === undefined) throw new UsageError(`${operationId} needs ${this.describe(option)}.`, { operationId })
    return value
  }

  describe(option: string): string {
    return `the ${option} option (or ${this.#sources[option]?.variable})`
  }

  /** Takes every secret out of text that came from elsewhere, since some servers quote the key that they refuse. */
  redact(text: string, otherSecrets: readonly string[] = []): string {
    const held = [...this.#values].filter(([option]) => !this.#sources[option]?.public).map(([, value]) => value)
    const secrets = [...held, ...otherSecrets].filter((secret) => secret.length >= SHORTEST_SECRET)
    return createSecretReplacer(secrets.map((secret) => [secret, '[redacted]']))(text)
  }
}
