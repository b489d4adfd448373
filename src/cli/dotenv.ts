import { readFile } from 'node:fs/promises'
import { UsageError } from '../contract/errors.js'

const ASSIGNMENT = /^(?:export\s+|set\s+|\$env:)?(?<name>\w+)(?<rest>.*)$/i
const VALUE = /^\s*=\s*(?:(?<quote>["'`])(?<quoted>.*?)\k<quote>|(?<bare>[^\s"'`#]\S*|))(?:\s*(?<=[\s"'`=])#.*)?$/

/** Reads the wanted variables from a dotenv file. Other lines are another program's, and are not judged. */
export async function readDotenv(file: string, wanted: readonly string[]): Promise<Record<string, string>> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`Cannot read ${file} (${error.code}).`)
  })
  const found: Record<string, string> = {}

  for (const [index, line] of decode(bytes, file)
    .split(/\r\n|\r|\n/)
    .entries()) {
    const { name = '', rest = '' } = ASSIGNMENT.exec(line.trim())?.groups ?? {}
    if (!wanted.includes(name)) continue
    const { quoted, bare } = VALUE.exec(rest)?.groups ?? {}
    const value = quoted ?? bare
    // The message leaves the line out, since it holds a secret.
    if (value === undefined)
      throw new UsageError(`${file}:${index + 1}: ${name} must be followed by = and one value, with its quotes closed.`)
    found[name] = value
  }

  if (Object.keys(found).length === 0) throw new UsageError(`${file} sets none of ${wanted.join(', ')}.`)
  return found
}

// Windows PowerShell and Notepad write UTF-16. Without a byte-order mark, its zero bytes give it away.
function decode(bytes: Buffer, file: string): string {
  const [first, second] = bytes
  if (bytes.includes(Buffer.alloc(3)))
    throw new UsageError(`${file} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.`)
  let encoding = 'utf-8'
  if ((first === 0xff && second === 0xfe) || second === 0) encoding = 'utf-16le'
  else if ((first === 0xfe && second === 0xff) || first === 0) encoding = 'utf-16be'
  return new TextDecoder(encoding).decode(bytes)
}
