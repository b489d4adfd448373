import { toContract } from '../../src/spec/contract.js'
import type { OpenApiDocument } from '../../src/spec/openapi.js'

export function emitContract(service: string, document: OpenApiDocument): string {
  return `import type { Contract } from '../../src/contract/service.js'

export const contract = ${JSON.stringify(toContract(service, document))} as const satisfies Contract

export const figures = ${JSON.stringify(document['x-figures'] ?? {})} as const
`
}
