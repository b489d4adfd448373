import { createRequire } from 'node:module'

interface Manifest {
  version: string
  peerDependencies: Record<string, string>
}

/** By the package's own name, which finds it from the source and from dist/ alike. */
export const manifest = createRequire(import.meta.url)('api-quartet/package.json') as Manifest
