import type { CodeSplittingGroup } from 'rolldown'
import { SERVICES } from '../../src/contract/names.js'
import { inProject } from './files.js'

/**
 * Most of a cold import is Node finding and opening files. Left to the bundler, a client is spread over some twenty,
 * because the sandboxes and the suite each share a different part of it. With these groups it is three.
 */
export const CLIENT_CHUNKS: CodeSplittingGroup[] = [
  {
    name: 'transport',
    test: (id) => /^src\/(errors|util|contract|client|webhooks)\b/.test(inProject(id)),
    priority: 1,
  },
  // What these import comes along.
  ...SERVICES.map((service) => ({
    name: `${service}-client`,
    test: (id: string) => ['client', 'webhooks'].some((file) => inProject(id) === `src/services/${service}/${file}.ts`),
  })),
]
