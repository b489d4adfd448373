import { UsageError } from '../errors.js'
import { decodeTextFile, readUserFile } from '../node/user-file.js'

// The dotenv package is not used, because it cuts an unquoted key short at a #, and silently skips a malformed line.

const NAME = /^[ \t]*(?:export[ \t]+|set[ \t]+|\$env:)?(?<name>[\w.-]+)/.source
// It may span lines, and what looks like a variable inside it is not one.
const QUOTED = /(?<quote>["'`])(?<quoted>(?:\\\k<quote>|(?!\k<quote>)[^])*)\k<quote>/.source
const UNQUOTED = /(?<unquoted>[^\s"'`#]\S*(?!\S)|)/.source
const LINE_END = /[ \t]*(?:#.*)?$/.source
// A malformed line matches with its name alone.
const VARIABLE = new RegExp(`${NAME}(?:[ \\t]*=[ \\t]*(?:${QUOTED}|${UNQUOTED})${LINE_END})?`, 'gim')

/** Reads the wanted variables from a dotenv file. Other lines belong to other programs, so they are not checked. */
export async function readDotenv(file: string, wanted: readonly string[]): Promise<Record<string, string>> {
  const text = decodeTextFile(await readUserFile(file), file).replace(/\r\n?/g, '\n')
  const found: Record<string, string> = {}

  for (const { groups = {}, index } of text.matchAll(VARIABLE)) {
    const { name = '', quoted, unquoted } = groups
    if (!wanted.includes(name)) continue
    const value = quoted ?? unquoted
    // The messages give the line's number and not its text, which holds a secret.
    const place = `${file}:${text.slice(0, index).split('\n').length}`
    if (value === undefined || value.includes('\n'))
      throw new UsageError(`${place}: ${name} must be followed by = and one value, with its quotes closed.`)
    if (value.includes('\ufffd')) throw new UsageError(`${place}: ${name} is not UTF-8 text. Save the file as UTF-8.`)
    found[name] = value
  }

  if (Object.keys(found).length === 0) throw new UsageError(`${file} sets none of ${wanted.join(', ')}.`)
  return found
}
