import { createHash } from 'node:crypto'
import { isRecord } from '../../../util/json.js'
import type { Store } from '../store.js'
import type { Keyed } from '../table.js'
import { decode, encode } from './encoding.js'

// The stored format, which docs/sandbox-state.md describes. Every later release must open what this one writes.

const FORMAT = 'api-quartet sandbox state'
const VERSION = 1
const SECTIONS = ['core', 'account'] as const

type Section = (typeof SECTIONS)[number]

export type Stores = Record<Section, Store>

export interface Header {
  service: string
  /** Where the sandbox was listening. */
  origin: string
  /** By the real clock, in Unix milliseconds. */
  savedAt: number
}

/** Each section has a list of rows for each table, and an object for each record. */
export type Snapshot = Header & Record<Section, Record<string, Keyed[] | object>>

/** Its message completes the sentence "The state in <file> …". */
export class UnusableState extends Error {}

export const damaged = (cause: string): UnusableState => new UnusableState(`is damaged: ${cause}`)

export const newer = (cause: string): UnusableState =>
  new UnusableState(`is from a newer release of api-quartet: ${cause}`)

export const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex')

// Joining all lines at the end would keep them all alive, which slows down garbage collection.
const LINES_PER_CHUNK = 256

/** Writes JSON with a line for each row, which suits grep and diff. */
export function serializeSnapshot(header: Header, stores: Stores, nameOf: (bytes: Uint8Array) => string): Uint8Array[] {
  // The checksum covers the compact form, so re-indenting the file or changing its line ends does no harm.
  const sum = createHash('sha256')
  const chunks: Uint8Array[] = []
  const lines: string[] = []
  function flush(): void {
    sum.update(lines.join(''))
    chunks.push(Buffer.from(`${lines.splice(0).join('\n')}\n`))
  }

  lines.push(`${JSON.stringify({ format: FORMAT, version: VERSION, ...header }).slice(0, -1)},`)
  for (const section of SECTIONS) {
    lines.push(`"${section}":{`)
    for (const line of linesOf(stores[section], nameOf)) if (lines.push(line) >= LINES_PER_CHUNK) flush()
    lines.push(section === SECTIONS.at(-1) ? '}' : '},')
  }
  flush()
  return [...chunks, Buffer.from(`,"checksum":"${sum.update('}').digest('hex')}"}\n`)]
}

function* linesOf({ records, tables }: Store, nameOf: (bytes: Uint8Array) => string): Generator<string> {
  function json(name: string, value: object): string {
    try {
      return JSON.stringify(encode(value, nameOf))
    } catch (error) {
      throw new Error(`${(error as Error).message}, in ${name}`, { cause: error })
    }
  }
  let entriesLeft = records.size + tables.size
  for (const [name, record] of records) yield `${JSON.stringify(name)}:${json(name, record)}${--entriesLeft ? ',' : ''}`
  for (const [name, { table }] of tables) {
    yield `${JSON.stringify(name)}:[`
    let rowsLeft = table.size
    for (const row of table) yield json(name, row) + (--rowsLeft ? ',' : '')
    yield --entriesLeft ? '],' : ']'
  }
}

export function parseSnapshot(text: string, service: string, read: (name: string) => Uint8Array): Snapshot {
  const { checksum, ...content } = parse(text)
  const { format, version } = content
  if (format !== FORMAT) throw damaged('it does not name its format')
  if (typeof version === 'number' && version > VERSION) {
    throw newer(`its format has version ${version}, and this release reads up to version ${VERSION}`)
  }
  if (checksum !== sha256(JSON.stringify(content)))
    throw damaged('its content does not match its checksum, as after an edit')
  if (content.service !== service) throw new UnusableState(`belongs to ${String(content.service)}, not to ${service}`)
  return decode(content, read) as Snapshot
}

function parse(text: string): Record<string, unknown> {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    // The parser's own message quotes the text, which holds keys.
    throw damaged(text.trim() === '' ? 'it is empty' : 'it is cut short, or is not JSON in UTF-8')
  }
  return isRecord(json) ? json : {}
}

/** Replaces the seeded data with the saved data. A table or a field that the snapshot lacks keeps its seeded value. */
export function restore(snapshot: Snapshot, stores: Stores, origin: string): void {
  const relink = (value: unknown): unknown => replaceInStrings(value, `${snapshot.origin}/`, `${origin}/`)
  for (const section of SECTIONS) {
    const { tables, records } = stores[section]
    for (const [name, saved] of Object.entries(snapshot[section])) {
      const [record, { table, options } = {}] = [records.get(name), tables.get(name)]
      if (record && !Array.isArray(saved)) {
        Object.assign(record, saved)
      } else if (table && Array.isArray(saved)) {
        table.clear()
        for (const row of saved as (Keyed & Record<string, unknown>)[]) {
          for (const [field, value] of Object.entries(options?.defaults ?? {})) {
            if (!(field in row)) row[field] = structuredClone(value)
          }
          if (origin !== snapshot.origin) for (const field of options?.links ?? []) row[field] = relink(row[field])
          table.insert(row)
        }
      } else {
        throw newer(`it holds "${name}", which this release does not know`)
      }
    }
  }
}

function replaceInStrings(value: unknown, from: string, to: string): unknown {
  if (typeof value === 'string') return value.replaceAll(from, to)
  if (Array.isArray(value)) return value.map((item) => replaceInStrings(item, from, to))
  if (!isRecord(value) || ArrayBuffer.isView(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replaceInStrings(item, from, to)]))
}
