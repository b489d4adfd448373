import type { Schema } from '../../../src/spec/openapi.js'
import { nameOf } from '../../../src/spec/schemas.js'

type Titled = Schema & { title?: string }

/** Redoc makes a tab of each alternative of a schema. Without a title, it calls them "object (2)" or "case 1". */
export function titleTabs(schema: Schema): void {
  for (const variant of [...(schema.anyOf ?? []), ...(schema.oneOf ?? [])] as Titled[]) {
    const [base] = variant.allOf ?? []
    if (variant.$ref || variant.title) continue
    if (base?.$ref) variant.title = nameOf(base.$ref)
    else if (variant.required) variant.title = demandOf(variant)
  }
  if (schema.if) {
    Object.assign(schema.if, { title: demandOf(schema.if) })
    Object.assign((schema.else ??= {}), { title: 'otherwise' })
  }
}

/** A title such as `with agent_id`, or `with rail "CRYPTO"`. */
function demandOf({ required = [], properties = {} }: Schema): string {
  const fields = [...new Set([...required, ...Object.keys(properties)])].map((name) => {
    const field: (Schema & { contains?: Schema }) | undefined = properties[name]
    const value = (field?.contains ?? field)?.const
    return value === undefined ? name : `${name} ${JSON.stringify(value)}`
  })
  return `with ${fields.join(' and ')}`
}
