import type { OutboundMail } from '../../../generated/mailbox/schemas.js'
import { MINUTE } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { findAgent, visible } from './access.js'
import type { Letter } from './entities.js'
import { invalid } from './errors.js'
import { requireCurrentVersion } from './instructions.js'
import { draftLetter } from './mail-draft.js'
import { cancelLetter, progressOf, submitLetter } from './mail-life-cycle.js'
import { countPages } from './page-count.js'
import { pdfUrl } from './pdf-links.js'
import type { Handlers, State } from './state.js'
import { pagination, timestamp } from './wire.js'

const DUPLICATE_WINDOW = 10 * MINUTE

export const mailHandlers = (state: State) =>
  ({
    async sendMail({ caller, params, body }) {
      const pdf = new Uint8Array(await body.document.arrayBuffer())
      const pageCount = await countPages(pdf)
      if (!pageCount) throw invalid('The document is not a PDF that can be printed.')

      // Nothing is awaited from here on, so two letters cannot spend the same credit.
      requireCurrentVersion(findAgent(state, caller), params)
      const letter = draftLetter(state, caller, body, { pdf, pageCount })
      requireWithinCap(letter, params['X-Max-Cost-Cents'])
      requireNoDuplicate(state, letter)
      requireCredit(state, letter)
      if (body.dry_run) return { outbound_mail: { ...toMailSummary(letter), pdf_url: null } }
      submitLetter(state, letter)
      return { outbound_mail: toMail(state, letter) }
    },

    listMail({ caller, params }) {
      const rows = state.letters.where({ ...caller.reach, status: params.status })
      return {
        outbound_mail: rows.newest(params.limit, params.offset).map(toMailSummary),
        pagination: pagination(rows.size, params),
      }
    },

    getMail: ({ caller, params }) => ({
      outbound_mail: toMail(state, visible(caller.reach, state.letters.get(params.id), 'letter')),
    }),

    cancelMail({ caller, params }) {
      const letter = visible(caller.reach, state.letters.get(params.id), 'letter')
      cancelLetter(state, letter)
      return { success: true, id: letter.id, status: letter.status }
    },
  }) satisfies Partial<Handlers>

function requireWithinCap({ costCents }: Letter, capCents = Infinity): void {
  if (costCents > capCents)
    throw new Refusal(422, `The letter would cost ${dollars(costCents)}, and your cap is ${dollars(capCents)}.`)
}

function requireNoDuplicate({ letters }: State, { agentId, fingerprint, createdAt }: Letter): void {
  const [twin] = letters
    .where({ agentId, fingerprint })
    .between('createdAt', createdAt - DUPLICATE_WINDOW)
    .newest(1)
  if (twin && twin.status !== 'cancelled' && twin.status !== 'failed')
    throw new Refusal(409, `This letter was just sent, as ${twin.id}.`, { code: 'DUPLICATE_OUTBOUND_MAIL' })
}

function requireCredit({ origin, members }: State, { memberId, costCents, isTest }: Letter): void {
  const { creditCents } = members.at(memberId)
  if (isTest || creditCents === null || costCents <= creditCents) return
  throw new Refusal(402, `The letter costs ${dollars(costCents)}, and the account has ${dollars(creditCents)}.`, {
    code: 'INSUFFICIENT_CREDITS',
    fields: { billing_url: `${origin}/__sandbox/setCredit` },
  })
}

function dollars(cents: number): string {
  return `$${(cents / 100).toFixed(2)}`
}

function toMailSummary(letter: Readonly<Letter>) {
  const { sender } = letter
  return {
    id: letter.id,
    ...progressOf(letter),
    return_name: sender.name,
    return_line1: sender.line1,
    return_line2: sender.line2,
    return_city: sender.city,
    return_state: sender.state,
    return_zip: sender.zip,
    page_count: letter.pageCount,
    color: letter.isColor,
    duplex: letter.isDuplex,
    cost_display: dollars(letter.costCents),
    package_id: letter.packageId,
    created_at: timestamp(letter.createdAt),
  }
}

export function toMail(state: State, letter: Readonly<Letter>): OutboundMail {
  return { ...toMailSummary(letter), pdf_url: pdfUrl(state, letter) }
}
