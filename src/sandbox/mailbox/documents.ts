import { isUtf8 } from 'node:buffer'
import { figures } from '../../../generated/mailbox/contract.js'
import { own } from '../../util/json.js'
import { invalid } from './errors.js'
import { countPages } from './page-count.js'

/** What is to be printed. */
export interface Printable {
  bytes: Uint8Array
  isPdf: boolean
  pageCount: number
}

const LINES_PER_PAGE = 60
const MOST_STATED_PAGES = 10_000

/** Each gives the pages of a file, or undefined if the bytes are not of that format. */
const READERS: Record<
  (typeof figures.documentFormats)[number],
  (bytes: Buffer) => number | undefined | Promise<number | undefined>
> = {
  pdf: countPages,
  // Counting a DOCX's pages needs a word processor, so it has one page unless the request says otherwise.
  docx: (bytes) => (startsWith(bytes, '504b0304') && bytes.includes('word/') ? 1 : undefined),
  jpg: (bytes) => (startsWith(bytes, 'ffd8ff') ? 1 : undefined),
  png: (bytes) => (startsWith(bytes, '89504e470d0a1a0a') ? 1 : undefined),
  txt: countTextPages,
  csv: countTextPages,
}

/** Checks that a file's bytes match its extension. A file without an extension counts as a PDF. */
export async function readDocument(file: File, statedPages: number | undefined): Promise<Printable> {
  const format = (/\.([^.]+)$/.exec(file.name)?.[1] ?? 'pdf').toLowerCase().replace('jpeg', 'jpg')
  const read = own(READERS, format)
  if (!read) throw invalid(`The document's name must end in one of .${figures.documentFormats.join(', .')}.`)
  if (statedPages !== undefined && statedPages > MOST_STATED_PAGES)
    throw invalid(`page_count must be at most ${MOST_STATED_PAGES}.`)

  const content = await file.arrayBuffer()
  const counted = await read(Buffer.from(content))
  if (!counted) throw invalid(`The document is not a ${format.toUpperCase()} that can be printed.`)
  const isPdf = format === 'pdf'
  return { bytes: new Uint8Array(content), isPdf, pageCount: isPdf ? counted : (statedPages ?? counted) }
}

function startsWith(bytes: Buffer, hex: string): boolean {
  return bytes.toString('hex', 0, hex.length / 2) === hex
}

function countTextPages(bytes: Buffer): number | undefined {
  const text = isUtf8(bytes) && !bytes.includes(0) ? bytes.toString().trimEnd() : ''
  return text === '' ? undefined : Math.ceil(text.split('\n').length / LINES_PER_PAGE)
}
