import { isRecord } from '../../../contract/json.js'

export function placeholderText(what: string): string {
  return `Placeholder ${what} from the api-quartet sandbox. No model was run.`
}

/** A JSON object with the fields that a schema requires, in their types. References and bounds are not followed. */
export function placeholderJson(schema: unknown): string {
  return JSON.stringify(objectFor(isRecord(schema) ? schema : {}))
}

function objectFor({ properties, required }: Record<string, unknown>): object {
  const names = new Set<unknown>(Array.isArray(required) ? required : [])
  const fields = Object.entries(isRecord(properties) ? properties : {}).filter(([name]) => names.has(name))
  return Object.fromEntries(fields.map(([name, schema]) => [name, valueFor(isRecord(schema) ? schema : {})]))
}

function valueFor(schema: Record<string, unknown>): unknown {
  if ('const' in schema) return schema.const
  if (Array.isArray(schema.enum)) return schema.enum[0]
  switch ([schema.type].flat()[0]) {
    case 'object':
      return objectFor(schema)
    case 'array':
      return []
    case 'integer':
    case 'number':
      return 0
    case 'boolean':
      return false
    case 'null':
      return null
    default:
      return 'placeholder'
  }
}
