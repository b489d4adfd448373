import { readFile } from 'node:fs/promises'
import { UsageError } from '../errors.js'

/** Reads a file that the user named, or throws a `UsageError`. */
export function readUserFile(file: string): Promise<Buffer<ArrayBuffer>> {
  return readFile(file).catch((error: unknown) => cannotRead(file, error))
}

export function cannotRead(file: string, error: unknown): never {
  throw new UsageError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}).`)
}

/** The text of a file that a user saved, in UTF-8 or UTF-16, without its byte-order mark. */
export function decodeTextFile(bytes: Buffer, file: string): string {
  const [first, second] = bytes
  if (bytes.includes(Buffer.alloc(3)))
    throw new UsageError(`${file} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.`)
  // Windows PowerShell and Notepad write UTF-16. Without a byte-order mark, a zero byte shows the byte order.
  let encoding = 'utf-8'
  if ((first === 0xff && second === 0xfe) || second === 0) encoding = 'utf-16le'
  else if ((first === 0xfe && second === 0xff) || first === 0) encoding = 'utf-16be'
  return new TextDecoder(encoding).decode(bytes)
}
