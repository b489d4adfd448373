import { readFile } from 'node:fs/promises'
import { parse } from 'dotenv'
import { UsageError } from '../errors.js'
import { decodeTextFile } from '../node/text-file.js'

const LINE = /^\s*(?:export\s+|set\s+|\$env:)?(?<name>[\w.-]*)(?<equals>\s*=\s*)?(?<rest>.*)$/is
const BARE_WORD = /^[^\s"'`#]\S*/
const QUOTE = /^["'`]/
// dotenv starts a comment at any #, which would cut a key short without a word. It is shown this in its place.
const HIDDEN_HASH = '\0'

/** Reads the wanted variables from a dotenv file. Other lines are another program's, and are not judged. */
export async function readDotenv(file: string, wanted: readonly string[]): Promise<Record<string, string>> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`Cannot read ${file} (${error.code}).`)
  })
  const lines = decodeTextFile(bytes, file)
    .split(/\r\n|\r|\n/)
    .map(prepareLine)
  const parsed = parse(lines.map(({ text }) => text).join('\n'))
  const values = Object.values(parsed)
  const found: Record<string, string> = {}

  for (const { name, number, label, quote } of lines) {
    if (!wanted.includes(name) || values.some((value) => value.includes(label))) continue
    const value = parsed[label]
    // Quotes that dotenv could not pair stay in the value. The message leaves the line out, since it holds a secret.
    if (value === undefined || (quote ? value.startsWith(quote) || value.includes('\n') : /\s/.test(value)))
      throw new UsageError(`${file}:${number}: ${name} must be followed by = and one value, with its quotes closed.`)
    if (value.includes('\ufffd'))
      throw new UsageError(`${file}:${number}: ${name} is not UTF-8 text. Save the file as UTF-8.`)
    found[name] = value.replaceAll(HIDDEN_HASH, '#')
  }

  if (Object.keys(found).length === 0) throw new UsageError(`${file} sets none of ${wanted.join(', ')}.`)
  return found
}

interface Line {
  number: number
  name: string
  /** Stands in for the name. dotenv reports no lines, so this shows whether it became a variable or part of a value. */
  label: string
  quote?: string
  /** What dotenv is given. */
  text: string
}

function prepareLine(line: string, index: number): Line {
  const { name = '', equals, rest = '' } = LINE.exec(line)?.groups ?? {}
  const number = index + 1
  const label = `line-${number}-${name}`
  const value = rest.replace(BARE_WORD, (word) => word.replaceAll('#', HIDDEN_HASH))
  const text = name && equals ? `${label}=${value}` : `${label}?${rest}`
  return { number, name, label, quote: QUOTE.exec(rest)?.[0], text }
}
