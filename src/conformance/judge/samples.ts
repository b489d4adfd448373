import { isRecord, jsonTypeOf } from '../../util/json.js'

const DEEPEST = 6
const MOST_FIELDS = 200
const MOST_CHOICES = 20

export interface KnownSecrets {
  has(text: string): boolean
}

/** The types that a place was seen to hold. It does not grow with the number of samples. */
export class Samples {
  /** `undefined` among them is a value that tells nothing, such as the echo of our own probe. */
  readonly types = new Set<string>()
  /** The only values that are kept. Undefined once a text came that is no choice, such as a status. */
  choices: Set<string> | undefined = new Set()
  holdsSecret = false
  items: Samples | undefined
  /** Undefined once the objects are too deep, or their keys too many to be names. */
  fields: Map<string, Samples> | undefined = new Map()

  add(value: unknown, secrets?: KnownSecrets, depth = 0): this {
    this.types.add(jsonTypeOf(value))
    this.holdsSecret ||= typeof value === 'string' && !!secrets?.has(value)
    if (depth >= DEEPEST) {
      this.fields = undefined
    } else if (Array.isArray(value)) {
      for (const item of value) (this.items ??= new Samples()).add(item, secrets, depth + 1)
      this.holdsSecret ||= !!this.items?.holdsSecret
    } else if (isRecord(value)) {
      for (const [key, child] of Object.entries(value)) {
        this.fields?.set(key, (this.fields.get(key) ?? new Samples()).add(child, secrets, depth + 1))
        if (this.fields && this.fields.size > MOST_FIELDS) this.fields = undefined
      }
    }
    return this
  }

  addText(text: string, isChoice: boolean): void {
    this.choices = isChoice && (this.choices?.size ?? 0) < MOST_CHOICES ? this.choices?.add(text) : undefined
  }
}
