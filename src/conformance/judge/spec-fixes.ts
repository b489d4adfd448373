import type { ResponseObject, Schema } from '../../spec/openapi.js'
import type { SpecOperation } from '../../spec/operations.js'
import { isRecord, jsonTypeOf } from '../../util/json.js'

/** How the spec would have to change for a drift note to go away. `node` is the part of the bundled spec to change. */
export type SpecFix =
  | { kind: 'add-field'; node: Schema; name: string; value: unknown }
  | { kind: 'allow-any-field'; node: Schema }
  | { kind: 'make-field-optional'; node: Schema; name: string }
  | { kind: 'make-optional'; node: { required?: boolean; 'x-guessed-required'?: boolean } }
  | { kind: 'widen'; node: Schema; value: unknown }
  | { kind: 'drop-bounds'; node: Schema }
  | { kind: 'add-status'; node: SpecOperation; name: string; like: ResponseObject }
  | { kind: 'add-error-code'; node: ResponseObject; name: string }
  | { kind: 'add-media-type'; node: ResponseObject; name: string; value: unknown }

/** A fix, with samples in place of its values. */
export type MergedSpecFix = SpecFix & { value: undefined; samples: Samples }

// An object with more new fields than this has keys that are data.
const MOST_FOR_A_NODE = 500

/** Merges the fixes from any amount of traffic, in bounded memory. */
export class SpecFixes {
  readonly #byNode = new Map<object, Map<string, MergedSpecFix>>()

  constructor(initial: Iterable<SpecFix> = []) {
    for (const fix of initial) this.add(fix)
  }

  add(fix: SpecFix): void {
    const fixes = this.#byNode.get(fix.node) ?? new Map<string, MergedSpecFix>()
    this.#byNode.set(fix.node, fixes)
    const key = 'name' in fix ? `${fix.kind} ${fix.name}` : fix.kind
    if (!fixes.has(key) && fixes.size < MOST_FOR_A_NODE) {
      fixes.set(key, { ...fix, value: undefined, samples: new Samples() })
    }
    if ('value' in fix) fixes.get(key)?.samples.add(fix.value ?? null)
  }

  list(): MergedSpecFix[] {
    return [...this.#byNode.values()].flatMap((fixes) => [...fixes.values()])
  }
}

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
