import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ServiceName } from '../contract/names.js'
import { basePathOf } from '../contract/service.js'
import { UsageError } from '../errors.js'
import { freeOrigin, LOOPBACK } from '../node/listen.js'
import { missingPeer, resolvePeer } from '../node/peers.js'
import { generatedFile, loadSpec } from '../spec/load.js'
import type { OpenApiDocument } from '../spec/openapi.js'

interface MockOptions {
  /** By default 0, which takes a free port. */
  port?: number
  /** The address to bind. By default 127.0.0.1. */
  host?: string
  /** The spec with a user's overlays. */
  repaired?: OpenApiDocument | undefined
  /** Called after Prism has died and was restarted, or with the error if the restart failed. */
  onRestart?: (error?: Error) => void
}

export interface Mock {
  baseUrl: string
  /** The process id of the Prism that is running now. */
  pid(): number | undefined
  close(): Promise<void>
}

const PRELOAD = new URL('prism-preload.js', import.meta.url).href
const RESTART_ATTEMPTS = 3
const RESTART_PAUSE_MS = 500

/** Starts Prism in strict mode on a service's mock spec, and keeps it running. */
export async function startMock(
  service: ServiceName,
  { port: wanted = 0, host = LOOPBACK, repaired, onRestart }: MockOptions = {},
): Promise<Mock> {
  const prism = resolvePeer('prism')
  if (!prism) throw new UsageError(missingPeer('prism') ?? '')

  const origin = await freeOrigin(wanted, host)
  const written = repaired && (await (await import('./mock-spec.js')).writeMockSpec(service, repaired))
  const args = [
    'mock',
    written?.file ?? generatedFile(service, 'mock.json'),
    '--host',
    host,
    '--port',
    new URL(origin).port || '80',
    '--errors',
    '--no-multiprocess',
  ]
  let child: ChildProcess | undefined
  let isClosed = false

  async function launch(): Promise<void> {
    child = spawn(process.execPath, ['--import', PRELOAD, prism ?? '', ...args], {
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    })
    await waitUntilListening(child, service)
    child.once('exit', () => void restart())
  }

  // Prism exits on some malformed requests, such as a multipart part with a broken header.
  async function restart(attempt = 1): Promise<void> {
    if (isClosed) return
    try {
      await launch()
      onRestart?.()
    } catch (error) {
      if (attempt === RESTART_ATTEMPTS) return onRestart?.(error as Error)
      await sleep(RESTART_PAUSE_MS)
      await restart(attempt + 1)
    }
  }

  await launch().catch(async (error: unknown) => {
    await written?.remove()
    throw error
  })
  return {
    baseUrl: origin + basePathOf((repaired ?? loadSpec(service).document).servers[0].url),
    pid: () => child?.pid,
    async close() {
      isClosed = true
      if (child?.kill('SIGKILL')) await once(child, 'exit')
      await written?.remove()
    },
  }
}

function waitUntilListening(child: ChildProcess, service: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // Only what it says while starting is kept. Later lines are read and dropped, or the pipe would fill up.
    let output: string | undefined = ''
    function read(chunk: Buffer): void {
      if (output === undefined) return
      output += chunk.toString()
      if (!output.includes('Prism is listening')) return
      output = undefined
      resolve()
    }
    child.stdout?.on('data', read)
    child.stderr?.on('data', read)
    child.once('error', reject)
    child.once('close', () =>
      reject(new UsageError(`Prism did not start for ${service}. It said: ${output?.trim().slice(-500)}`)),
    )
  })
}
