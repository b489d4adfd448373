import type { CredentialRequest, MailRequest, Scope } from '../../../../generated/mailbox/stock/schemas.js'
import { sampleFile } from '../../../spec/sample-files.js'
import type { MailboxClient, MailboxSandboxTools, MailboxTools } from './define.js'

// Steps that several scenarios take.

export const destination = {
  to_name: 'Example Annex',
  to_line1: '17 Juniper Lane',
  to_city: 'Tacoma',
  to_state: 'WA',
  to_zip: '98403',
}

/** A one-page letter that the host will not refuse as a duplicate. */
export function newLetter(t: MailboxTools): MailRequest {
  return {
    document: sampleFile('letter.pdf', 'application/pdf'),
    recipient_name: t.uniqueName(),
    recipient_line1: '82 Alder Court',
    recipient_city: 'Boise',
    recipient_state: 'ID',
    recipient_zip: '83702',
  }
}

/** A client with the seeded agent's key. No scenario edits that agent's instructions, so their version is 1. */
export async function seededAgent(t: MailboxSandboxTools): Promise<MailboxClient> {
  return t.clientWith({ apiKey: (await t.control.getSeed()).agentKey, instructionsVersion: 1 })
}

export const NEW_AGENT = ['createAgent', 'createAgentCredential'] as const

/** A new agent and its client, for steps that must not affect the seeded agent. List `NEW_AGENT` in `uses`. */
export async function newAgent(t: MailboxSandboxTools, scopes: Scope[], terms: Partial<CredentialRequest> = {}) {
  const body = { name: t.uniqueName(), webhook_url: 'https://example.com/hooks/mailbox' }
  const { id, mailbox, webhook_signing_key: secret } = await t.client.createAgent({ body })
  const { credential } = await t.client.createAgentCredential({ agent_id: id, body: { ...terms, scopes } })
  return { id, mailboxId: mailbox.id, secret, client: t.clientWith({ apiKey: credential.key, instructionsVersion: 1 }) }
}
