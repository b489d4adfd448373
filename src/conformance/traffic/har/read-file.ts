import { stat } from 'node:fs/promises'
import { UsageError } from '../../../errors.js'
import { cannotRead, decodeTextFile, readUserFile } from '../../../node/user-file.js'
import { valueAt } from '../../../util/json.js'

// The file is parsed whole, which takes a few times its size in memory.
export const MAX_HAR_BYTES = 256 * 1024 * 1024
const mebibytes = (bytes: number): string => `${Math.ceil(bytes / 1024 / 1024)} MiB`

/** Refuses a file that is missing or too large, without reading it. */
export async function checkHarFile(file: string): Promise<void> {
  const { size } = await stat(file).catch((error: unknown) => cannotRead(file, error))
  if (size <= MAX_HAR_BYTES) return
  throw new UsageError(
    `${file} has ${mebibytes(size)}, and the limit for a HAR file is ${mebibytes(MAX_HAR_BYTES)}. Record it in parts, and give each with --har.`,
  )
}

/** The entries of a HAR file, unchecked: real exports break the format's schema in many small ways. */
export async function readHarEntries(file: string): Promise<unknown[]> {
  const bytes = await readUserFile(file)
  const magic = bytes.toString('hex', 0, 2)
  if (magic === '504b' || magic === '1f8b')
    throw new UsageError(
      `${file} is a ${magic === '504b' ? 'zip' : 'gzip'} file. Unpack it, and give the HAR file in it.`,
    )

  const entries = valueAt(parse(decodeTextFile(bytes, file), file), '/log/entries')
  if (!Array.isArray(entries)) throw new UsageError(`${file} is JSON, but not a HAR file: it has no log.entries.`)
  return entries as unknown[]
}

function parse(text: string, file: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    // The parser's own message can quote the traffic, so only its position is used.
    const { message } = error as Error
    const { length } = text.trimEnd()
    const position = message.startsWith('Unexpected end') ? length : Number(/at position (\d+)/.exec(message)?.[1])
    if (length === 0) throw new UsageError(`${file} is empty.`)
    if (!text.trimStart().startsWith('{')) throw new UsageError(`${file} is not a HAR file: it is not a JSON object.`)
    if (position >= length) throw new UsageError(`${file} is cut short: its JSON stops midway. Export it again.`)
    const place = Number.isNaN(position) ? '' : ` at character ${position + 1}`
    throw new UsageError(`${file} is damaged: it is not valid JSON${place}. Export it again.`)
  }
}
