/** The specifiers by which the files of types import each other, and our own types. */
export interface Imports {
  schemas: string
  types: string
  /** Exports `Input`. */
  input: string
  /** Exports `ApiPromise` and its kin. */
  results: string
}

/** The imports of generated code that names schemas. */
export function importSchemas(code: string, { input, schemas }: Imports): string {
  const inputImport = code.includes('Input<Schemas.') ? `import type { Input } from '${input}'\n` : ''
  return `${inputImport}import type * as Schemas from '${schemas}'\n`
}
