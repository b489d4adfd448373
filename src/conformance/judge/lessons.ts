import type { ResponseObject, Schema } from '../../spec/openapi.js'
import type { SpecOperation } from '../../spec/operations.js'

/** How the spec would have to change for a drift note to go away. Its objects are nodes of the bundled spec. */
export type Lesson =
  | { kind: 'add-field'; holder: Schema; name: string; value: unknown }
  | { kind: 'open'; holder: Schema }
  | { kind: 'make-optional'; holders: Schema[]; name: string }
  | { kind: 'widen'; slots: Schema[]; value: unknown }
  | { kind: 'add-status'; operation: SpecOperation; status: number; like: ResponseObject }
  | { kind: 'add-media-type'; response: ResponseObject; mediaType: string; value: unknown }
