import type { WebhookDelivery } from '../../../src/contract/service.js'
import type { Spec } from '../../../src/spec/load.js'
import type { SecuritySchemeObject } from '../../../src/spec/openapi.js'
import { EFFECTS, EVIDENCE } from '../glossary.js'
import { codeList, paragraphs, table } from './prose.js'

/** A spec's description, followed by what its extensions and components say of the whole service. */
export function overviewOf(spec: Spec): string {
  const { info, components, 'x-webhook-delivery': delivery } = spec.document
  return paragraphs(
    info.description,
    credentials(components.securitySchemes),
    errorCodes(spec),
    delivery && webhookSignatures(delivery),
    legend(),
  )
}

function credentials(schemes: Record<string, SecuritySchemeObject>): string {
  const entries = Object.entries(schemes).map(([id, { name, in: place, description, 'x-key-prefixes': prefixes }]) => {
    const sentAs = name ? `the \`${name}\` ${place}` : '`Authorization: Bearer`'
    return paragraphs(
      `**${id}**, sent as ${sentAs}. ${description ?? ''}${prefixes ? ` Starts with ${codeList(prefixes)}.` : ''}`,
    )
  })
  return paragraphs('## Security schemes', ...entries)
}

function errorCodes({ operations }: Spec): string | undefined {
  const byStatus = new Map<string, Set<string>>()
  for (const [status, response] of [...operations.values()].flatMap(({ responses }) => Object.entries(responses))) {
    for (const code of response['x-error-codes'] ?? [])
      byStatus.set(status, (byStatus.get(status) ?? new Set()).add(code))
  }
  if (byStatus.size === 0) return undefined
  const rows = [...byStatus].map(([status, codes]) => [status, codeList([...codes].sort())]).sort()
  return paragraphs(
    '## Error codes',
    "A client gives the code as `ApiError.code`. Each operation's responses list the codes that it can meet.",
    table(['Status', 'Codes'], rows),
  )
}

function webhookSignatures({ signatureHeader, signatureForms, attemptDelaysSeconds }: WebhookDelivery): string {
  return paragraphs(
    '## Webhook signatures',
    `Each event has a hex HMAC-SHA256 signature in \`${signatureHeader}\`, which \`verifyWebhook\` checks.`,
    table(
      ['Header value', 'Signed text'],
      signatureForms.map(({ value, signed }) => [codeList([value]), codeList([signed])]),
    ),
    attemptDelaysSeconds && `The waits before each attempt at delivery are ${attemptDelaysSeconds.join(', ')} seconds.`,
  )
}

function legend(): string {
  const rows = (meanings: Record<string, string>) =>
    Object.entries(meanings).map(([word, meaning]) => [codeList([word]), meaning])
  return paragraphs(
    '## Effect and evidence',
    'Each operation has two badges: the worst that it can do, and the weakest evidence for its request and its reply.',
    "A field has its parent's evidence unless it shows its own.",
    table(['Effect', 'The operation'], rows(EFFECTS)),
    table(['Evidence', 'Meaning'], rows(EVIDENCE)),
  )
}
