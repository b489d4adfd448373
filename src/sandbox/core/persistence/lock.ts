import { randomBytes } from 'node:crypto'
import { readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { clearInterval, setInterval } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import { UsageError } from '../../../errors.js'
import { isRecord, parseJson } from '../../../util/json.js'

// Each sandbox writes a claim of its own and then looks for others', so no two can both think that they came first.
// A process id alone cannot tell whether a claim is left over: ids are reused, and mean nothing in another container.
// So a claim's owner also rewrites it all the time, and one that lies still is left over.

const BEAT_MS = 250
const STILL_MS = 5000
const POLL_MS = 50

const THIS_PROCESS = randomBytes(6).toString('hex')
const CLAIM = /^\w+\.([\da-f]{12})\.lock$/

export interface Lock {
  /** Throws if the claim has gone, in which case the folder may be another process's by now. */
  confirm(): Promise<void>
  release(): Promise<void>
}

/** Takes a folder for this process. Sandboxes of different services within the process may share it. */
export async function lock(folder: string, service: string, stillMs = STILL_MS): Promise<Lock> {
  const claim = join(folder, `${service}.${THIS_PROCESS}.lock`)
  const owner = JSON.stringify({ pid: process.pid, host: hostname() })
  const inUse = (user: string): UsageError =>
    new UsageError(`The state folder ${folder} is in use by ${user}. Stop that one, or choose another folder.`)

  await writeFile(claim, owner, { flag: 'wx', mode: 0o600 }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EEXIST' ? inUse(`another ${service} sandbox in this process`) : error
  })
  const beat = (): Promise<void> => writeFile(claim, owner, { flag: 'r+' })
  // A beat that fails shows in the next save, which reports it.
  const timer = setInterval(() => void beat().catch(() => {}), BEAT_MS).unref()
  async function release(): Promise<void> {
    clearInterval(timer)
    await rm(claim, { force: true })
  }

  try {
    const others = (await readdir(folder)).filter((name) => (CLAIM.exec(name)?.[1] ?? THIS_PROCESS) !== THIS_PROCESS)
    const users = await Promise.all(others.map((name) => liveOwnerOf(join(folder, name), stillMs)))
    const user = users.find((each) => each !== undefined)
    if (user) throw inUse(user)
    await Promise.all(others.map((name) => rm(join(folder, name), { force: true })))
  } catch (error) {
    await release()
    throw error
  }
  return {
    release,
    confirm: () =>
      beat().catch((error: NodeJS.ErrnoException) => {
        throw error.code === 'ENOENT'
          ? new Error('The folder was removed, or another process has taken it over')
          : error
      }),
  }
}

/** Names the owner of a claim, unless the claim is left over. */
async function liveOwnerOf(claim: string, stillMs: number): Promise<string | undefined> {
  const lastBeat = (): Promise<number | undefined> =>
    stat(claim).then(
      ({ mtimeMs }) => mtimeMs,
      () => undefined,
    )
  const owner = parseJson(await readFile(claim, 'utf8').catch(() => ''))
  const { pid, host } = isRecord(owner) ? owner : {}
  if (host === hostname() && typeof pid === 'number' && !exists(pid)) return undefined

  const first = await lastBeat()
  for (let waited = 0; waited < stillMs; waited += POLL_MS) {
    await sleep(POLL_MS)
    const latest = await lastBeat()
    if (latest === undefined) break
    if (latest !== first) return typeof pid === 'number' ? `process ${pid} on ${String(host)}` : 'another process'
  }
  return undefined
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}
