import { toContract } from '../spec/contract.js'
import type { OpenApiDocument } from '../spec/openapi.js'

export function emitContract(service: string, document: OpenApiDocument): string {
  return `import type { Contract } from '../../src/contract/service.js'

export const contract = ${JSON.stringify(toContract(service, document))} as const satisfies Contract

export const figures = ${JSON.stringify(document['x-figures'] ?? {})} as const
`
}
