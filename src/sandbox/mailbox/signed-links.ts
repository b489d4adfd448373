import { createHmac } from 'node:crypto'
import { figures } from '../../../generated/mailbox/contract.js'
import { SECOND } from '../core/clock.js'
import { type Page, pageUrl } from '../core/pages.js'
import { Refusal } from '../core/refusal.js'
import { Reply } from '../core/reply.js'
import { found } from './errors.js'
import type { State } from './state.js'

// These stand in for the vendor's file store, whose links last an hour.

const FOLDERS = {
  letters: { extension: 'pdf', mediaType: 'application/pdf' },
  scans: { extension: 'jpg', mediaType: 'image/jpeg' },
}

type Folder = keyof typeof FOLDERS

export function signLink(state: State, folder: Folder, id: string): { url: string; expiresAt: number } {
  const expiresAt = state.clock.now() + figures.signedUrlLifetimeSeconds * SECOND
  return { url: pageUrl(state.origin, folder, fileName(state, folder, id, String(expiresAt))), expiresAt }
}

export function signedFiles(state: State, folder: Folder, read: (id: string) => Uint8Array | null | undefined): Page {
  return {
    get(name) {
      const [id = '', expiresAt = ''] = name.split('.')
      const bytes = found((name === fileName(state, folder, id, expiresAt) && read(id)) || undefined, 'file')
      if (Number(expiresAt) <= state.clock.now())
        throw new Refusal(403, 'This link has expired. The read that gave it gives a new one.')
      const headers = { 'content-type': FOLDERS[folder].mediaType, 'x-content-type-options': 'nosniff' }
      return new Reply(bytes, { headers })
    },
  }
}

function fileName({ fileStore: { linkSecret } }: State, folder: Folder, id: string, expiresAt: string): string {
  const claim = `${id}.${expiresAt}`
  const signature = createHmac('sha256', linkSecret).update(claim).digest('hex').slice(0, 32)
  return `${claim}.${signature}.${FOLDERS[folder].extension}`
}
