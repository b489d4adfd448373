import { DAY, MINUTE } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { findAgent, recordsOf, visible } from './access.js'
import { requireCredit } from './credit.js'
import { readDocument } from './documents.js'
import type { Key, Letter } from './entities.js'
import { invalid } from './errors.js'
import { requireCurrentVersion } from './instructions.js'
import { draftLetter } from './mail-draft.js'
import { cancelLetter, submitLetter } from './mail-life-cycle.js'
import { replyTo, toDryRun, toMail, toMailSummary } from './mail-serializers.js'
import { newestPage, readSearch } from './search.js'
import { dollars, pagination, readEnd, readMoment } from './serializers.js'
import type { Handlers, KeyHolder, State } from './state.js'

const DUPLICATE_WINDOW = 10 * MINUTE

export const mailHandlers = (state: State) =>
  ({
    async sendMail({ caller, params, body }) {
      const document = await readDocument(body.document, body.page_count)

      // Nothing is awaited from here on, so two letters cannot spend the same credit or the same allowance.
      requireCurrentVersion(findAgent(state, caller), params)
      const key = state.keys.at(caller.id)
      const request = { ...body, requires_approval: body.requires_approval || key.forcesApproval }
      const letter = draftLetter(state, caller, request, document)
      requireWithinCap(letter, params['X-Max-Cost-Cents'])
      requireNoDuplicate(state, letter)
      if (body.dry_run) {
        if (letter.status === 'submitted') requireCredit(state, letter)
        return replyTo(caller, toDryRun(letter, warningsOf(state, key)), 200)
      }
      if (piecesLeft(state, key) <= 0) throw invalid(`This key may send ${key.maxDailyPieces} letter(s) in 24 hours.`)
      submitLetter(state, letter)
      return replyTo(caller, { outbound_mail: toMail(state, letter) })
    },

    listMail({ caller, params }) {
      const { isTest: ownKind, ...reach } = recordsOf(caller)
      // A live key may ask for the test letters, but a test key never gets the live ones.
      if (caller.isTest && params.test_mode === false)
        return replyTo(caller, { outbound_mail: [], pagination: pagination(0, params) })
      const rows = state.letters
        .where({ ...reach, isTest: params.test_mode ?? ownKind, status: params.status })
        .between(
          'createdAt',
          readMoment('created_after', params.created_after),
          readEnd('created_before', params.created_before),
        )
      const page = newestPage(rows, params, readSearch(params.q), searchableText)
      return replyTo(caller, { outbound_mail: page.rows.map(toMailSummary), pagination: page.pagination })
    },

    getMail({ caller, params }) {
      const letter = findLetter(state, caller, params.id)
      return replyTo(caller, { outbound_mail: { ...toMail(state, letter), fulfillment_photos: [] } })
    },

    cancelMail({ caller, params }) {
      const letter = findLetter(state, caller, params.id)
      const wasCancelled = letter.status === 'cancelled'
      const refundedCents = wasCancelled ? 0 : cancelLetter(state, letter)
      return replyTo(caller, {
        success: true,
        id: letter.id,
        status: letter.status,
        outbound_mail: toMailSummary(letter),
        refunded_credits_cents: refundedCents,
        already_cancelled: wasCancelled,
        credit_balance_cents: state.members.at(letter.memberId).creditCents,
      })
    },
  }) satisfies Partial<Handlers>

/** A live agent key also reaches the test letters that it has made itself. */
function findLetter({ letters }: State, caller: KeyHolder, id: string): Readonly<Letter> {
  const letter = letters.get(id)
  return letter?.keyId === caller.id ? letter : visible(recordsOf(caller), letter, 'letter')
}

function searchableText({ id, recipient, trackingNumber }: Readonly<Letter>): (string | null)[] {
  return [id, trackingNumber, ...Object.values<string | null>({ ...recipient })]
}

function requireWithinCap({ liveCostCents }: Letter, capCents = Infinity): void {
  if (liveCostCents > capCents)
    throw new Refusal(422, `The letter would cost ${dollars(liveCostCents)}, and your cap is ${dollars(capCents)}.`)
}

function requireNoDuplicate({ letters }: State, { agentId, fingerprint, createdAt }: Letter): void {
  const [twin] = letters
    .where({ agentId, fingerprint })
    .between('createdAt', createdAt - DUPLICATE_WINDOW)
    .newest(1)
  if (twin && twin.status !== 'cancelled' && twin.status !== 'failed')
    throw new Refusal(409, `This letter was just sent, as ${twin.id}.`, { code: 'DUPLICATE_OUTBOUND_MAIL' })
}

function piecesLeft({ letters, clock }: State, { id: keyId, environment, maxDailyPieces }: Readonly<Key>): number {
  if (maxDailyPieces === null) return Infinity
  const sent = letters.where({ keyId, isTest: environment === 'test' }).between('createdAt', clock.now() - DAY + 1)
  return maxDailyPieces - sent.size
}

function warningsOf(state: State, key: Readonly<Key>): string[] {
  const left = Math.max(0, piecesLeft(state, key))
  return [
    ...(key.forcesApproval ? ['This key has force_approval, so the letter will wait for approval.'] : []),
    ...(left < Infinity ? [`This key has max_daily_pieces, and may send ${left} more letter(s) for now.`] : []),
  ]
}
