import type { Moves } from '../../contract/moves.js'
import type { ResponseObject, Schema } from '../../spec/openapi.js'
import type { SpecOperation } from '../../spec/operations.js'
import { type KnownSecrets, Samples } from './samples.js'

/** Where in a body a schema was met. */
export interface Place {
  root: Schema
  /** With `*` for any item of a list. */
  path: string[]
}

interface AtPlace {
  node: Schema
  place: Place
  /** `only here` where the rest of the body is in doubt, and `anywhere` where this is drift in every reply. */
  holds?: 'only here' | 'anywhere' | undefined
}

/** How the spec would have to change for a finding to go away. `node` is the part of the bundled spec to change. */
export type SpecChange =
  | { kind: 'move'; node: { 'x-moved'?: Moves }; name: string; to: string | undefined }
  | { kind: 'add-field'; node: Schema; name: string; value: unknown }
  | { kind: 'allow-any-field'; node: Schema }
  | ({ kind: 'make-field-optional'; name: string } & AtPlace)
  | ({ kind: 'widen'; value: unknown; isChoice: boolean } & AtPlace)
  | { kind: 'make-optional'; node: { required?: boolean; 'x-guessed-required'?: boolean } }
  | { kind: 'drop-bounds'; node: Schema }
  | { kind: 'add-status'; node: SpecOperation; name: string; like: ResponseObject | undefined; mediaType: string }
  | { kind: 'add-error-code'; node: ResponseObject; name: string }
  | { kind: 'add-media-type'; node: ResponseObject; name: string; value: unknown }

/** A change, with the finding that calls for it. */
export type SpecFix = SpecChange & {
  operationId: string
  cause: string | undefined
  isFailure: boolean
  isOfRequest: boolean
}

/** The same fix from all exchanges, with samples in place of its values. */
export type MergedSpecFix = SpecFix & {
  value: undefined
  samples: Samples
  causes: Set<string | undefined>
  places: (Place & { operationId: string })[]
  operations: Set<string>
}

// An object with more new fields than this has keys that are data.
const MOST_FOR_A_NODE = 500
const MOST_PLACES = 200

/** Merges the fixes from any amount of traffic, in bounded memory. */
export class SpecFixes {
  readonly #byNode = new Map<object, Map<string, MergedSpecFix>>()
  readonly #secrets: KnownSecrets | undefined

  constructor(initial: Iterable<SpecFix> = [], secrets?: KnownSecrets) {
    this.#secrets = secrets
    for (const fix of initial) this.add(fix)
  }

  add(fix: SpecFix): void {
    const fixes = this.#byNode.get(fix.node) ?? new Map<string, MergedSpecFix>()
    this.#byNode.set(fix.node, fixes)
    const key = [
      fix.kind,
      'name' in fix && fix.name,
      'holds' in fix && fix.holds,
      fix.isFailure,
      fix.isOfRequest,
    ].join()
    if (!fixes.has(key) && fixes.size < MOST_FOR_A_NODE) {
      fixes.set(key, {
        ...fix,
        value: undefined,
        samples: new Samples(),
        causes: new Set(),
        places: [],
        operations: new Set(),
      })
    }
    const merged = fixes.get(key)
    if (!merged) return
    const { operationId } = fix
    if ('value' in fix) merged.samples.add(fix.value, this.#secrets)
    if (fix.kind === 'widen' && typeof fix.value === 'string') merged.samples.addText(fix.value, fix.isChoice)
    if (merged.causes.size < MOST_PLACES) merged.causes.add(fix.cause)
    merged.operations.add(operationId)
    if (!('place' in fix) || merged.places.length >= MOST_PLACES) return
    const isSame = ({ root, path }: Place): boolean => root === fix.place.root && path.join() === fix.place.path.join()
    if (!merged.places.some(isSame)) merged.places.push({ ...fix.place, operationId })
  }

  list(): MergedSpecFix[] {
    return [...this.#byNode.values()].flatMap((fixes) => [...fixes.values()])
  }
}
