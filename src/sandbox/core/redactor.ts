import type { Contract } from '../../contract/service.js'
import { isSecretName } from '../../util/secrets.js'
import type { Variables } from './variables.js'

const HIDDEN = '[hidden]'
// A name and what ties it to its value, in JSON, a form or a URL. Nothing is parsed: the text may be cut or malformed.
const NAME = /(?<![\w-])([\w-]+)(?:\\?["'])?\s*[:=]\s*/g
// In double quotes, in single ones, in the escaped ones of JSON within JSON, or bare.
const VALUE = /"((?:[^"\\]|\\.?)*)|'([^']*)|\\"([^"\\]*)|(?!null\b|true\b|false\b)[^\s"'\\,&{}[\]]+/sy
const JWT = /(?<![\w-])eyJ[\w-]{8,}(?:\.[\w-]*){0,2}/g

/** Hides secrets in what the sandbox shows. A seeded one becomes its variable, so that a curl line still works. */
export class Redactor {
  variables: Variables = {}
  readonly #keys: RegExp[]
  readonly #credentialHeaders: Set<string | undefined>

  constructor({ securitySchemes }: Pick<Contract, 'securitySchemes'>) {
    const schemes = Object.values(securitySchemes)
    this.#keys = schemes
      .flatMap(({ keyPrefixes = [] }) => keyPrefixes)
      .map((prefix) => new RegExp(`\\b${prefix.replace(/\W/g, '\\$&')}[\\w-]{8,}`, 'g'))
    this.#credentialHeaders = new Set(schemes.map(({ name }) => name?.toLowerCase()))
  }

  /** `secretFields` are the names that the spec marks. Other secrets are known by their name or their look. */
  text(text: string, secretFields: readonly string[] = []): string {
    return this.prose(this.#hideFields(text, (name) => secretFields.includes(name) || isSecretName(name)))
  }

  /** Goes by the look of a value alone, since in a sentence such as "/password: too short" no value follows the name. */
  prose(text: string): string {
    let shown = text
    for (const [name, value] of Object.entries(this.variables))
      if (isSecretName(name)) shown = shown.replaceAll(value, `$${name}`)
    return [...this.#keys, JWT].reduce((each, pattern) => each.replace(pattern, HIDDEN), shown)
  }

  field(name: string, value: string): string {
    return isSecretName(name) ? this.#standIn(value) : this.text(value)
  }

  header(lowerCaseName: string, value: string, secretFields: readonly string[] = []): string {
    if (lowerCaseName === 'cookie') return value.replace(/(?<==)[^;]+/g, (each) => this.#standIn(each))
    if (lowerCaseName === 'set-cookie') return value.replace(/(?<==)[^;]+/, (each) => this.#standIn(each))
    const isSecret =
      this.#credentialHeaders.has(lowerCaseName) ||
      secretFields.includes(lowerCaseName) ||
      isSecretName(lowerCaseName.replaceAll('-', '_'))
    if (!isSecret) return this.text(value, secretFields)
    const [scheme = ''] = /^(?:Bearer|Basic)\b */i.exec(value) ?? []
    return scheme + this.#standIn(value.slice(scheme.length))
  }

  #standIn(secret: string): string {
    const [name] = Object.entries(this.variables).find(([, value]) => value === secret) ?? []
    return name ? `$${name}` : secret && HIDDEN
  }

  #hideFields(text: string, isSecret: (name: string) => boolean): string {
    let shown = ''
    let done = 0
    for (const { 0: lead, 1: name = '', index } of text.matchAll(NAME)) {
      if (index < done || !isSecret(name)) continue
      VALUE.lastIndex = index + lead.length
      const match = VALUE.exec(text)
      if (!match) continue
      const secret = match[1] ?? match[2] ?? match[3] ?? match[0]
      shown += text.slice(done, VALUE.lastIndex - secret.length) + this.#standIn(secret)
      done = VALUE.lastIndex
    }
    return shown + text.slice(done)
  }
}
