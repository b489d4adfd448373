import { readFileSync } from 'node:fs'
import { mkdir, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { lock, type Lock } from './lock.js'
import {
  damaged,
  parseSnapshot,
  serializeSnapshot,
  sha256,
  type Header,
  type Snapshot,
  type Stores,
} from './snapshot.js'

const FILE_NAME = /^[\da-f]{64}(\.tmp)?$/

/**
 * One service's part of a state folder: `<service>.json`, and `<service>.files/` for binary data such as PDFs. Each of
 * those files is named by its hash and written only once, so that earlier uploads do not slow down a save.
 */
export class Folder {
  readonly path: string
  readonly #service: string
  readonly #filesPath: string
  readonly #lock: Lock
  readonly #names = new WeakMap<Uint8Array, string>()

  static async open(folder: string, service: string): Promise<Folder> {
    // The state holds keys and tokens, so it is hidden from other users and from git.
    const isNew = await mkdir(folder, { recursive: true, mode: 0o700 })
    if (isNew) await writeFile(join(folder, '.gitignore'), '*\n')
    return new Folder(folder, service, await lock(folder, service))
  }

  private constructor(folder: string, service: string, held: Lock) {
    this.path = join(folder, `${service}.json`)
    this.#service = service
    this.#filesPath = join(folder, `${service}.files`)
    this.#lock = held
  }

  /** Returns undefined if nothing has been saved yet. */
  async read(): Promise<Snapshot | undefined> {
    const bytes = await readFile(this.path).catch(ifMissing(undefined))
    // TextDecoder drops a byte-order mark.
    return bytes && parseSnapshot(new TextDecoder().decode(bytes), this.#service, (name) => this.#readFile(name))
  }

  /** Serializes the state synchronously. If the process dies, the folder holds this state or the previous one. */
  async write(header: Omit<Header, 'service'>, stores: Stores): Promise<void> {
    const files = new Map<string, Uint8Array>()
    const chunks = serializeSnapshot({ service: this.#service, ...header }, stores, (bytes) => {
      const name = this.#names.get(bytes) ?? sha256(bytes)
      this.#names.set(bytes, name)
      files.set(name, bytes)
      return name
    })

    await this.#lock.confirm()
    const present = new Set(await readdir(this.#filesPath).catch(ifMissing([])))
    if (files.size > 0) await mkdir(this.#filesPath, { recursive: true, mode: 0o700 })
    for (const [name, bytes] of files)
      if (!present.has(name)) await writeAtomically(join(this.#filesPath, name), [bytes])
    await writeAtomically(this.path, chunks)
    for (const name of present) {
      if (FILE_NAME.test(name) && !files.has(name)) await rm(join(this.#filesPath, name), { force: true })
    }
  }

  close(): Promise<void> {
    return this.#lock.release()
  }

  #readFile(name: string): Uint8Array {
    const path = join(this.#filesPath, name)
    let bytes: Uint8Array
    try {
      bytes = new Uint8Array(readFileSync(path))
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'ENOENT' ? damaged(`its file ${path} is missing`) : error
    }
    if (sha256(bytes) !== name) throw damaged(`its file ${path} has been changed`)
    this.#names.set(bytes, name)
    return bytes
  }
}

function ifMissing<Value>(value: Value): (error: NodeJS.ErrnoException) => Value {
  return (error) => {
    if (error.code === 'ENOENT') return value
    throw error
  }
}

/** Replaces a file atomically. Without the sync, a power cut could leave the new name on an empty file. */
async function writeAtomically(path: string, chunks: Uint8Array[]): Promise<void> {
  const draft = `${path}.tmp`
  const file = await open(draft, 'w', 0o600)
  try {
    await file.writeFile(Buffer.concat(chunks))
    await file.sync()
  } finally {
    await file.close()
  }
  await rename(draft, path)
}
