import { isRecord, jsonTypeOf } from '../../util/json.js'

const DEEPEST = 6
const MOST_FIELDS = 200

/** The types that a place was seen to hold. It keeps no value, and does not grow with the number of samples. */
export class Samples {
  readonly types = new Set<string>()
  items: Samples | undefined
  /** Undefined once the objects are too deep, or their keys too many to be names. */
  fields: Map<string, Samples> | undefined = new Map()

  add(value: unknown, depth = 0): this {
    // One whole number does not show that a field never has a fraction.
    this.types.add(jsonTypeOf(value).replace('integer', 'number'))
    if (depth >= DEEPEST) {
      this.fields = undefined
    } else if (Array.isArray(value)) {
      for (const item of value) (this.items ??= new Samples()).add(item, depth + 1)
    } else if (isRecord(value)) {
      for (const [key, child] of Object.entries(value)) {
        this.fields?.set(key, (this.fields.get(key) ?? new Samples()).add(child, depth + 1))
        if (this.fields && this.fields.size > MOST_FIELDS) this.fields = undefined
      }
    }
    return this
  }
}
