import { createRequire } from 'node:module'

interface Manifest {
  version: string
  peerDependencies: Record<string, string>
}

/** Our package.json. Requiring it by the package's name works both from the source and from dist/. */
export const manifest = createRequire(import.meta.url)('api-quartet/package.json') as Manifest
