import { readFile, realpath, stat } from 'node:fs/promises'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { MAX_BODY_BYTES, type MissingBody } from '../recording.js'

/** A body that is kept in a file beside the HAR. A HAR may come from anyone, so it cannot name a file elsewhere. */
export async function readSidecar(harFile: string, name: string): Promise<Uint8Array | MissingBody> {
  try {
    const folder = await realpath(dirname(harFile))
    const file = await realpath(resolve(folder, name))
    const within = relative(folder, file)
    const found = await stat(file)
    if (within.split(sep)[0] === '..' || isAbsolute(within) || !found.isFile()) return 'not captured'
    return found.size > MAX_BODY_BYTES ? 'too large' : await readFile(file)
  } catch {
    return 'not captured'
  }
}
