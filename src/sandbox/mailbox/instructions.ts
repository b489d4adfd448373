import { createHash } from 'node:crypto'
import type { Instructions } from '../../../generated/mailbox/stock/schemas.js'
import { Refusal } from '../core/refusal.js'
import { findAgent } from './access.js'
import type { Agent } from './entities.js'
import { VERSION_HEADER } from './errors.js'
import { timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

const FIRST_INSTRUCTIONS = '# Default Handling\n\nKeep everything until I decide.\n'

export const instructionHandlers = (state: State) =>
  ({
    getInstructions: ({ caller, params }) => toInstructions(findAgent(state, caller, params.agent_id)),
  }) satisfies Partial<Handlers>

export function writeInstructions({ clock }: State, markdown = FIRST_INSTRUCTIONS, version = 1): Agent['instructions'] {
  return { markdown, version, hash: createHash('sha256').update(markdown).digest('hex'), updatedAt: clock.now() }
}

/** The core has refused an agent key that sent no version. A member key may leave it out, but not send a stale one. */
export function requireCurrentVersion({ instructions }: Readonly<Agent>, params: { [VERSION_HEADER]?: number }): void {
  const { version, updatedAt } = instructions
  const given = params[VERSION_HEADER] ?? version
  if (given === version) return
  throw new Refusal(409, `You named version ${given} of MAILBOX.md, which is now at ${version}. Read it again.`, {
    code: 'MAILBOX_MD_VERSION_MISMATCH',
    fields: { your_version: given, current_version: version, updated_at: timestamp(updatedAt) },
  })
}

export function toInstructions({ instructions }: Readonly<Agent>): Instructions {
  const { markdown, version, hash, updatedAt } = instructions
  return {
    mailbox_md: markdown,
    version,
    hash,
    source: version > 1 ? 'renter' : 'platform_fallback',
    updated_at: timestamp(updatedAt),
  }
}
