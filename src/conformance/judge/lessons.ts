import type { ResponseObject, Schema } from '../../spec/openapi.js'
import type { SpecOperation } from '../../spec/operations.js'
import { Samples } from './samples.js'

/** How the spec would have to change for a drift note to go away. `node` is the part of the bundled spec to change. */
export type Lesson =
  | { kind: 'add-field'; node: Schema; name: string; value: unknown }
  | { kind: 'allow-any-field'; node: Schema }
  | { kind: 'make-field-optional'; node: Schema; name: string }
  | { kind: 'make-optional'; node: { required?: boolean; 'x-guessed-required'?: boolean } }
  | { kind: 'widen'; node: Schema; value: unknown }
  | { kind: 'drop-bounds'; node: Schema }
  | { kind: 'add-status'; node: SpecOperation; name: string; like: ResponseObject }
  | { kind: 'add-error-code'; node: ResponseObject; name: string }
  | { kind: 'add-media-type'; node: ResponseObject; name: string; value: unknown }

/** A lesson, with samples in place of its values. */
export type MergedLesson = Lesson & { value: undefined; samples: Samples }

// Past this, the names that one node is taught are data.
const MOST_FOR_A_NODE = 500

/** Takes the lessons of any amount of traffic together, in bounded memory. */
export class Lessons {
  readonly #byNode = new Map<object, Map<string, MergedLesson>>()

  constructor(lessons: Iterable<Lesson> = []) {
    for (const lesson of lessons) this.add(lesson)
  }

  add(lesson: Lesson): void {
    const taught = this.#byNode.get(lesson.node) ?? new Map<string, MergedLesson>()
    this.#byNode.set(lesson.node, taught)
    const key = 'name' in lesson ? `${lesson.kind} ${lesson.name}` : lesson.kind
    if (!taught.has(key) && taught.size < MOST_FOR_A_NODE) {
      taught.set(key, { ...lesson, value: undefined, samples: new Samples() })
    }
    if ('value' in lesson) taught.get(key)?.samples.add(lesson.value ?? null)
  }

  list(): MergedLesson[] {
    return [...this.#byNode.values()].flatMap((taught) => [...taught.values()])
  }
}
