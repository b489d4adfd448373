import type { CodeSplittingGroup } from 'rolldown'
import { SERVICES } from '../../src/contract/names.js'
import { inProject } from './files.js'

/**
 * Most of a cold import's time goes to opening files. By default the bundler splits a client into about twenty chunks,
 * because the sandboxes and the suite each share different parts of it. These groups reduce that to four.
 */
export const CLIENT_CHUNKS: CodeSplittingGroup[] = [
  {
    name: 'transport',
    test: (id) => /^src\/(errors|util|contract|client|webhooks)\b/.test(inProject(id)),
    priority: 2,
  },
  // A group also takes in the modules that its members import.
  ...SERVICES.flatMap((service) => [
    // Apart from the stock contract and validators, which a generated client replaces.
    { name: `${service}-service`, test: isAmong(service, ['define-service', 'signing-fetch']), priority: 1 },
    { name: `${service}-client`, test: isAmong(service, ['client', 'webhooks']) },
  ]),
]

function isAmong(service: string, files: string[]): (id: string) => boolean {
  return (id) => files.some((file) => inProject(id) === `src/services/${service}/${file}.ts`)
}
