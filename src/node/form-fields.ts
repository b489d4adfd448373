import { own, parseJson } from '../contract/json.js'
import type { RequestBody } from '../contract/operation.js'
import { fromText } from '../contract/scalars.js'

/** The object that a form's fields stand for. Text that does not fit its type stays text, to fail validation. */
export function readFormFields(fields: Iterable<[string, unknown]>, fieldTypes: RequestBody['fieldTypes']): object {
  const plain: [string, unknown][] = []
  const members = new Map<string, [string, string][]>()
  for (const [name, value] of fields) {
    const type = own(fieldTypes, name)
    // An object comes as JSON, or as a part for each of its members, named like `metadata[order]`.
    const [, object = '', member = ''] = /^(\w+)\[(.+)\]$/.exec(name) ?? []
    if (typeof value !== 'string') plain.push([name, value])
    else if (own(fieldTypes, object) !== 'object')
      plain.push([name, type === 'object' ? (parseJson(value) ?? value) : fromText(value, type)])
    else if (!members.get(object)?.push([member, value])) members.set(object, [[member, value]])
  }
  return Object.fromEntries([
    ...plain,
    ...[...members].map(([name, each]) => [name, Object.fromEntries(each)] as const),
  ])
}
