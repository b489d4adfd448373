import type { CurlRequest } from '../../spec/curl.js'
import { isRecord, mapValues, own, parseJson, recordsIn } from '../../util/json.js'
import { specOf, type LoadedApi } from '../judge/api.js'
import type { RoutedRequest } from '../judge/exchange.js'
import { isIdField, isImpersonal, stringsIn } from '../judge/privacy.js'
import { SchemaCursor } from '../judge/schema-cursor.js'
import { variableFor } from '../judge/secrets.js'
import { hasRunName, safeExample } from './requests.js'

/** The texts that a real account has shown. A request may send them back, but its curl line must not show them. */
export class AccountValues {
  readonly #api: Pick<LoadedApi, 'spec'>
  readonly #texts = new Set<string>()
  /** The texts of records that a run has made. A scenario sends the same again in the next run. */
  readonly #fromRuns = new Set<string>()
  /** Our own constants, each after the name of its field. They stay, even if the account has the same text. */
  readonly #ours = new Set<string>()

  constructor(api: Pick<LoadedApi, 'spec'>) {
    this.#api = api
  }

  note(json: unknown): void {
    for (const [field, text] of stringsIn(json)) {
      if (text !== '' && !isIdField(field) && !isImpersonal(text, field)) this.#texts.add(text)
    }
    for (const record of recordsIn(json).filter((each) => Object.values(each).some(hasRunName)))
      for (const [, text] of stringsIn(record)) this.#fromRuns.add(text)
  }

  /** Notes what a request has from us: its example's texts, the spec's choices, and what the account has not shown. */
  noteOurs({ operation, params, requestBody }: RoutedRequest): void {
    const { document } = this.#api.spec
    const { parameters, body } = specOf(this.#api, operation.id)
    const schemas = Object.values(body?.content ?? {}).flatMap(({ schema }) => schema ?? [])
    const sent = [
      ...parameters.map(
        ({ name: key, schema }) =>
          new SchemaCursor(document, [schema], own(params, key), 'inferred', { pointer: '', key }),
      ),
      ...new SchemaCursor(document, schemas, requestBody, 'inferred').descendants(),
    ]
    const choices = sent.filter(({ value, expandedSchemas }) =>
      expandedSchemas.some((part) => (part.enum ?? part['x-known-values'])?.some((each) => each === value)),
    )
    const texts = [
      ...stringsIn(safeExample(this.#api, operation.id)),
      ...choices.map(({ key, value }) => [key, String(value)]),
      ...[...stringsIn(requestBody)].filter(([, text]) => this.#fromRuns.has(text)),
      ...[...stringsIn([params, requestBody])].filter(([, text]) => !this.#texts.has(text)),
    ]
    for (const [field, text] of texts) this.#ours.add(`${field} ${text}`)
  }

  /** The request with a placeholder in place of each such text, and the shell variable that each one stands for. */
  hideIn(request: CurlRequest): { request: CurlRequest; placeholders: [placeholder: string, variable: string][] } {
    const placeholders = new Map<string, string>()
    const valuesByName = new Map<string, string[]>()
    const hide = <Value>(field: string, value: Value): Value | string => {
      if (typeof value !== 'string' || !this.#texts.has(value) || isIdField(field)) return value
      if (this.#ours.has(`${field} ${value}`)) return value
      // The items of one list need a variable each.
      const name = variableFor(field)
      const values = valuesByName.get(name) ?? []
      if (!values.includes(value)) valuesByName.set(name, [...values, value])
      const number = valuesByName.get(name)?.indexOf(value)
      const variable = number ? `${name}_${number + 1}` : name
      placeholders.set(`__${variable}__`, variable)
      return `__${variable}__`
    }
    // An item of a list goes by the name of the list's field.
    const hideInJson = (field: string, value: unknown): unknown => {
      if (Array.isArray(value)) return value.map((item) => hideInJson(field, item))
      return isRecord(value) ? mapValues(value, (each, key) => hideInJson(key, each)) : hide(field, value)
    }
    const hideFields = (text: string): string => {
      const fields = [...new URLSearchParams(text)]
      if (fields.every(([name, value]) => hide(name, value) === value)) return text
      return String(new URLSearchParams(fields.map(([name, value]): [string, string] => [name, hide(name, value)])))
    }

    const url = new URL(request.url)
    url.search = hideFields(url.search)
    let { body } = request
    if (body instanceof FormData) {
      const form = new FormData()
      for (const [name, value] of body) form.append(name, hide(name, value))
      body = form
    } else if (body !== undefined) {
      const json = parseJson(body)
      body = isRecord(json) ? JSON.stringify(hideInJson('', json)) : hideFields(body)
    }
    return { request: { ...request, url: url.href, body }, placeholders: [...placeholders] }
  }
}
