import { anyItemIn } from '../util/json.js'
import { type AlwaysShared, type CheckName, type Finding, isFrom, type SharedCause } from './judge/finding.js'
import type { Cause } from './report.js'

/** Says what is wrong, given the part of the cause's id after its kind, and its worst finding. */
type Sentence = (subject: string, finding: Finding) => string

const withDetails =
  (opening: string): Sentence =>
  (_subject, { pointer, expected, received }) =>
    `${opening}: ${pointer && `at ${anyItemIn(pointer)}, `}expected ${expected}, received ${received}`

const inWords = (commaList: string): string => commaList.replaceAll(',', ', ')
const INPUTS: Record<string, string> = {
  query: 'query values',
  header: 'headers',
  path: 'ids',
  body: 'values in a body',
}

/** Each kind of cause, the worst for the user first. */
const KINDS: Record<SharedCause | Exclude<CheckName, AlwaysShared>, Sentence> = {
  wrapped: (key) => `The host wraps in "${key}" what the contract has bare`,
  wrong_guess: (_subject, { pointer, expected, received }) =>
    `The contract guesses ${expected}${pointer && ` at ${anyItemIn(pointer)}`}, but the host has ${anyItemIn(received)}`,

  ignored_auth: withDetails('The host lets in credentials that it should refuse'),
  tenant_isolation: withDetails("One account can reach another's data"),
  idempotent_replay: withDetails('A repeated call is not treated as a repeat'),
  limit_enforced: withDetails('A limit is not kept'),
  use_after_free: withDetails('What was removed or revoked is still there'),
  stale_instructions_refused: withDetails('Stale instructions are not refused'),
  ensure_resource_availability: withDetails('What was written does not read back'),
  written_value: withDetails('A value does not come back as it was sent'),
  state_transition: withDetails('A change does not have its effect'),
  requested_record: withDetails('The reply is about the wrong record'),
  totals_add_up: withDetails('The figures do not add up'),
  reply_agreement: withDetails('Two replies disagree'),
  paging_consistency: withDetails('Paging repeats or loses items'),
  filter_conformance: withDetails('A filter does not work'),
  duplicate_item: withDetails('A list has an item twice'),
  positive_data_acceptance: withDetails('A valid request is refused'),
  server_error: withDetails('The host breaks down'),
  missing_route: () => "The host lacks routes that are only in the vendor's later material",
  webhook_signature: withDetails("A webhook's signature is wrong"),
  webhook_delivery: withDetails('An event does not arrive'),
  stream_conformance: withDetails('A stream is broken'),

  misplaced: (_subject, { pointer, expected, received }) =>
    `The vendor documents ${expected}${pointer && ` at ${anyItemIn(pointer)}`}, but the host has ${anyItemIn(received)}`,
  other_shape: (keys, { status = 200 }) =>
    `${status < 400 ? 'Replies' : 'Errors'} have ${inWords(keys)}, and none of the contract's fields`,
  missing_field: (subject) => inWords(subject).replace(/^(.*)\.(?=[^.]*$)/, '$1 lacks '),
  null_list: (_subject, { pointer }) =>
    `The host gives null for an empty list${pointer && `, such as ${anyItemIn(pointer)}`}`,
  wrong_value: (subject, { expected, received }) =>
    `${subject.split(':')[0]} is not as the contract has it: expected ${expected}, received ${received}`,
  response_schema_conformance: withDetails('A reply cannot be read'),
  media_type: (_subject, { status = 200, expected, received }) =>
    `${status < 400 ? 'Replies' : 'Errors'} come as ${received}, where the contract has ${expected}`,
  status: (status) => `The host answers with status ${status}, which the contract does not have there`,
  status_code_conformance: withDetails('A refusal has the wrong status'),
  error_code: withDetails('An error has a code that the contract lacks'),
  header: withDetails('A header is missing or malformed'),
  order_conformance: withDetails('A list is out of order'),
  page_size_conformance: withDetails('A page is too long'),
  dredd_validation: withDetails('Dredd refuses a reply'),

  missing_required_header: withDetails('An incomplete request is accepted'),
  negative_data_rejection: withDetails('An invalid request is accepted'),
  accepts_invalid: (subject) => {
    const [place = '', isPromised] = subject.split(':')
    return `The host accepts invalid ${INPUTS[place]}${isPromised ? ' that its vendor says it refuses' : ''}`
  },
  unknown_id_rejection: withDetails('An id that names nothing is accepted'),
  request_conformance: withDetails('The host accepts a request that the contract forbids'),
  webhook_conformance: withDetails('The contract lacks an event'),
  undocumented_path: () => 'The host has a path that the contract lacks',
  new_field: (subject) => `The host has a field that the contract lacks: ${subject}`,
}
const ORDER = Object.keys(KINDS)

export function kindOf({ id }: Pick<Cause, 'id'>): keyof typeof KINDS {
  return id.split(':')[0] as keyof typeof KINDS
}

/** A wrong guess is only drift, since the host is not at fault. But it breaks the user's code, and so it comes first. */
export function isWrongGuess(cause: Pick<Cause, 'id'>): boolean {
  return ['wrapped', 'wrong_guess'].includes(kindOf(cause))
}

/** Groups findings by their cause, the worst for the user first. */
export function causesOf(findings: readonly Finding[]): Cause[] {
  const groups = new Map<string, Finding[]>()
  for (const finding of worstFirst(findings)) {
    const id = finding.cause ?? finding.check
    groups.set(id, [...(groups.get(id) ?? []), finding])
  }

  const ranked = [...groups].flatMap(([id, group]) => {
    // A status says less than the check that it comes with.
    const worst = group.find((finding) => !isFrom(finding, 'status_code_conformance')) ?? group[0]
    if (!worst) return []
    const kind = kindOf({ id })
    const cause: Cause = {
      id,
      severity: group.some(({ severity }) => severity === 'failure') ? 'failure' : 'drift',
      summary: `${KINDS[kind](id.slice(kind.length + 1), worst)}.`,
      operations: [...new Set(group.map(({ operationId }) => operationId))].sort(),
      ...(group.every(({ accepted }) => accepted) && { accepted: true }),
    }
    const rank = [
      !!cause.accepted,
      !isWrongGuess(cause),
      cause.severity === 'drift',
      ORDER.indexOf(kind),
      -group.length,
    ]
    return { cause, rank: rank.map(Number) }
  })
  return ranked
    .sort((a, b) => a.rank.map((each, index) => each - (b.rank[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ cause }) => cause)
}

/** Those that the baseline does not accept come first, and of those the failures. */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  const rankOf = ({ accepted, severity }: Finding): number => (accepted ? 2 : 0) + (severity === 'drift' ? 1 : 0)
  return findings.toSorted((a, b) => rankOf(a) - rankOf(b))
}
