import { isRecord, jsonTypeOf } from '../../util/json.js'
import { printable } from '../../util/printable.js'
import { createSecretReplacer } from '../../util/secrets.js'

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
// Anything shorter would turn up inside ordinary words.
const SHORTEST_SECRET = 6
const LONGEST_PREVIEW = 80
// These fields of a report hold only the suite's own words. A secret that spells part of one must not change a verdict.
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

  entries(): [secret: string, variable: string][] {
    return [...this.#variables]
  }

  /** Makes every string in a report fit to show: no secrets, and no characters that would steer a terminal. */
  clean<Value>(report: Value): Value {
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

/** A long run of letters and digits, as keys and tokens have. */
export function looksLikeToken(text: string): boolean {
  return (
    !UUID.test(text) && (text.match(/[\w+/=-]{20,}/g) ?? []).some((run) => /\d/.test(run) || /[a-z][A-Z]/.test(run))
  )
}

/** A value that is not personal, for a report: whole or not at all, since a secret that was cut short could not be recognised. */
export function preview(value: unknown): string {
  if (value === undefined) return 'nothing'
  const isPlain = (each: unknown): boolean => !isRecord(each) && !Array.isArray(each) && !looksLikeToken(String(each))
  const text = [value].flat().every(isPlain) && JSON.stringify(value)
  if (text && text.length <= LONGEST_PREVIEW) return text
  if (typeof value === 'string') return `a string of ${value.length} characters`
  return Array.isArray(value) ? `an array of ${value.length}` : `an ${jsonTypeOf(value)}`
}
