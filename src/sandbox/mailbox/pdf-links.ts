import { createHmac } from 'node:crypto'
import { figures } from '../../../generated/mailbox/contract.js'
import { SECOND } from '../core/clock.js'
import { type Page, pageUrl } from '../core/pages.js'
import { Refusal } from '../core/refusal.js'
import { Reply } from '../core/reply.js'
import type { Letter } from './entities.js'
import { found } from './errors.js'
import type { State } from './state.js'

/** A new signed link to a letter's PDF. */
export function pdfUrl(state: State, { id }: Readonly<Letter>): string {
  const expiresAt = state.clock.now() + figures.signedUrlLifetimeSeconds * SECOND
  return pageUrl(state.origin, 'letters', fileName(state, id, String(expiresAt)))
}

/** Stands in for the vendor's file store. */
export function letterFiles(state: State): Page {
  return {
    get(name) {
      const [id = '', expiresAt = ''] = name.split('.')
      const { pdf } = found(name === fileName(state, id, expiresAt) ? state.letters.get(id) : undefined, 'file')
      if (Number(expiresAt) <= state.clock.now())
        throw new Refusal(403, 'This link has expired. getMail gives a new one.')
      return new Reply(pdf, { headers: { 'content-type': 'application/pdf', 'x-content-type-options': 'nosniff' } })
    },
  }
}

function fileName({ fileStore: { linkSecret } }: State, id: string, expiresAt: string): string {
  const claim = `${id}.${expiresAt}`
  return `${claim}.${createHmac('sha256', linkSecret).update(claim).digest('hex').slice(0, 32)}.pdf`
}
