import type { CodeSplittingGroup } from 'rolldown'
import { SERVICES } from '../../src/contract/names.js'
import { inProject } from './files.js'

/**
 * Most of a cold import's time goes to opening files. By default the bundler splits a client into about twenty chunks,
 * because the sandboxes and the suite each share different parts of it. These groups reduce that to three.
 */
export const CLIENT_CHUNKS: CodeSplittingGroup[] = [
  {
    name: 'transport',
    test: (id) => /^src\/(errors|util|contract|client|webhooks)\b/.test(inProject(id)),
    priority: 1,
  },
  // A group also takes in the modules that its members import.
  ...SERVICES.map((service) => ({
    name: `${service}-client`,
    test: (id: string) => ['client', 'webhooks'].some((file) => inProject(id) === `src/services/${service}/${file}.ts`),
  })),
]
