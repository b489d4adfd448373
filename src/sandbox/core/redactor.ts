import { headerOf, type Contract } from '../../contract/service.js'
import { createSecretReplacer, isSecretName } from '../../util/secrets.js'
import type { Variables } from './variables.js'

const HIDDEN = '[hidden]'
// Matches `name:` or `name=` in JSON, a form or a URL. The text is not parsed, since it may be truncated or malformed.
const NAME = /(?<![\w-])([\w-]+)(?:\\?["'])?\s*[:=]\s*/g
// Matches a value in double quotes, in single quotes, in the escaped quotes of nested JSON, or unquoted.
const VALUE = /"((?:[^"\\]|\\.?)*)|'([^']*)|\\"([^"\\]*)|(?!null\b|true\b|false\b)[^\s"'\\,&{}[\]]+/sy
const JWT = /(?<![\w-])eyJ[\w-]{8,}(?:\.[\w-]*){0,2}/g

/** Hides secrets in what the sandbox shows. A seeded secret becomes its `$VARIABLE`, so that curl lines still work. */
export class Redactor {
  readonly #keyPatterns: RegExp[]
  readonly #credentialHeaders: Set<string>
  #variables: Variables = {}
  #replaceSeededSecrets = createSecretReplacer([])

  constructor({ securitySchemes }: Pick<Contract, 'securitySchemes'>) {
    const schemes = Object.values(securitySchemes)
    this.#keyPatterns = schemes
      .flatMap(({ keyPrefixes = [] }) => keyPrefixes)
      .map((prefix) => new RegExp(`\\b${prefix.replace(/\W/g, '\\$&')}[\\w-]{8,}`, 'g'))
    this.#credentialHeaders = new Set(schemes.map(headerOf))
  }

  get variableNames(): string[] {
    return Object.keys(this.#variables)
  }

  useVariables(variables: Variables): void {
    const secrets = Object.entries(variables).filter(([name]) => isSecretName(name))
    this.#variables = variables
    this.#replaceSeededSecrets = createSecretReplacer(secrets.map(([name, value]) => [value, `$${name}`]))
  }

  /** `secretFields` are the names that the spec marks. Other secrets are recognized by their name or their format. */
  text(text: string, secretFields: readonly string[] = []): string {
    return this.prose(this.#hideFields(text, (name) => secretFields.includes(name) || isSecretName(name)))
  }

  /** Ignores field names, because in a sentence such as "/password: too short" no secret follows the name. */
  prose(text: string): string {
    const patterns = [...this.#keyPatterns, JWT]
    return patterns.reduce((shown, pattern) => shown.replace(pattern, HIDDEN), this.#replaceSeededSecrets(text))
  }

  field(name: string, value: string): string {
    return isSecretName(name) ? this.#placeholderFor(value) : this.text(value)
  }

  header(lowerCaseName: string, value: string, secretFields: readonly string[] = []): string {
    if (lowerCaseName === 'cookie') return value.replace(/(?<==)[^;]+/g, (each) => this.#placeholderFor(each))
    if (lowerCaseName === 'set-cookie') return value.replace(/(?<==)[^;]+/, (each) => this.#placeholderFor(each))
    const isSecret =
      this.#credentialHeaders.has(lowerCaseName) ||
      secretFields.includes(lowerCaseName) ||
      isSecretName(lowerCaseName.replaceAll('-', '_'))
    if (!isSecret) return this.text(value, secretFields)
    const [scheme = ''] = /^(?:Bearer|Basic)\b */i.exec(value) ?? []
    return scheme + this.#placeholderFor(value.slice(scheme.length))
  }

  #placeholderFor(secret: string): string {
    const [name] = Object.entries(this.#variables).find(([, value]) => value === secret) ?? []
    return name ? `$${name}` : secret && HIDDEN
  }

  #hideFields(text: string, isSecret: (name: string) => boolean): string {
    let shown = ''
    let done = 0
    for (const { 0: label, 1: name = '', index } of text.matchAll(NAME)) {
      if (index < done || !isSecret(name)) continue
      VALUE.lastIndex = index + label.length
      const match = VALUE.exec(text)
      if (!match) continue
      const secret = match[1] ?? match[2] ?? match[3] ?? match[0]
      shown += text.slice(done, VALUE.lastIndex - secret.length) + this.#placeholderFor(secret)
      done = VALUE.lastIndex
    }
    return shown + text.slice(done)
  }
}
