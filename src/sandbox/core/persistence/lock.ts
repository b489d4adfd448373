import { randomBytes } from 'node:crypto'
import { readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { clearInterval, setInterval } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import { UsageError } from '../../../errors.js'
import { isRecord, parseJson } from '../../../util/json.js'

// Each sandbox writes its own claim file and then looks for others, so two can never both think that they came first.
// A process id cannot prove that a claim is alive: ids are reused, and mean nothing in another container. So a newcomer
// watches the other claim's modification time, and the owner rewrites its claim for as long as it sees the newcomer's.
// A claim that does not change is stale. While nobody else wants the folder, nothing is written.

const CHECK_INTERVAL_MS = 250
const STALE_AFTER_MS = 5000
const POLL_MS = 50

const THIS_PROCESS = randomBytes(6).toString('hex')
const CLAIM = /^\w+\.([\da-f]{12})\.lock$/

export interface Lock {
  /** Throws if the claim has gone, in which case the folder may be another process's by now. */
  confirm(): Promise<void>
  release(): Promise<void>
}

/** Locks a folder for this process. Sandboxes of different services within the process may share it. */
export async function lock(folder: string, service: string, staleAfterMs = STALE_AFTER_MS): Promise<Lock> {
  const claim = join(folder, `${service}.${THIS_PROCESS}.lock`)
  const owner = JSON.stringify({ pid: process.pid, host: hostname() })
  const inUse = (user: string): UsageError =>
    new UsageError(`The state folder ${folder} is in use by ${user}. Stop that one, or choose another folder.`)

  await writeFile(claim, owner, { flag: 'wx', mode: 0o600 }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EEXIST' ? inUse(`another ${service} sandbox in this process`) : error
  })
  const rewriteClaim = (): Promise<void> => writeFile(claim, owner, { flag: 'r+' })
  async function answerNewcomers(): Promise<void> {
    if ((await otherClaimsIn(folder)).length > 0) await rewriteClaim()
  }
  // Errors are ignored here, because the next save runs into them too, and reports them.
  const timer = setInterval(() => void answerNewcomers().catch(() => {}), CHECK_INTERVAL_MS).unref()
  async function release(): Promise<void> {
    clearInterval(timer)
    await rm(claim, { force: true })
  }

  try {
    const others = await otherClaimsIn(folder)
    const users = await Promise.all(others.map((other) => liveOwnerOf(other, staleAfterMs)))
    const user = users.find((each) => each !== undefined)
    if (user) throw inUse(user)
    await Promise.all(others.map((other) => rm(other, { force: true })))
  } catch (error) {
    await release()
    throw error
  }
  return {
    release,
    confirm: () =>
      rewriteClaim().catch((error: NodeJS.ErrnoException) => {
        throw error.code === 'ENOENT'
          ? new Error('The folder was removed, or another process has taken it over')
          : error
      }),
  }
}

async function otherClaimsIn(folder: string): Promise<string[]> {
  const isOther = (name: string): boolean => (CLAIM.exec(name)?.[1] ?? THIS_PROCESS) !== THIS_PROCESS
  return (await readdir(folder)).filter(isOther).map((name) => join(folder, name))
}

/** Describes the owner of a claim, or returns undefined if the claim is stale. */
async function liveOwnerOf(claim: string, staleAfterMs: number): Promise<string | undefined> {
  const modifiedAt = (): Promise<number | undefined> =>
    stat(claim).then(
      ({ mtimeMs }) => mtimeMs,
      () => undefined,
    )
  const owner = parseJson(await readFile(claim, 'utf8').catch(() => ''))
  const { pid, host } = isRecord(owner) ? owner : {}
  if (host === hostname() && typeof pid === 'number' && !isRunning(pid)) return undefined

  const first = await modifiedAt()
  for (let waited = 0; waited < staleAfterMs; waited += POLL_MS) {
    await sleep(POLL_MS)
    const latest = await modifiedAt()
    if (latest === undefined) break
    if (latest !== first) return typeof pid === 'number' ? `process ${pid} on ${String(host)}` : 'another process'
  }
  return undefined
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}
