import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ServiceName } from '../../src/contract/names.js'
import { freeOrigin, LOOPBACK } from '../../src/node/listen.js'

export type Command = (service: ServiceName, port: string) => [file: string, ...args: string[]]

export interface Started {
  origin: string
  pid: number | undefined
  /** From the spawn to the first HTTP answer. */
  readyMs: number
  stop(signal?: NodeJS.Signals): Promise<unknown>
}

/** Starts a server in a process of its own, on a free port. */
export async function start(command: Command, service: ServiceName): Promise<Started> {
  const origin = await freeOrigin()
  const { port } = new URL(origin)

  const began = performance.now()
  const [file, ...args] = command(service, port)
  const child = spawn(file, args, { stdio: 'ignore' })
  const exited = once(child, 'exit')
  while (!(await answers(Number(port)))) {
    if (child.exitCode !== null) throw new Error(`${[file, ...args].join(' ')} ended before it answered.`)
    await sleep(5)
  }
  const readyMs = performance.now() - began
  return { origin, pid: child.pid, readyMs, stop: (signal = 'SIGKILL') => (child.kill(signal), exited) }
}

// Polls with a plain socket, because `fetch` would use enough CPU to slow the server that is starting.
function answers(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK, () =>
      socket.write('GET / HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n'),
    )
    socket
      .on('data', () => resolve(true))
      .on('error', () => {})
      .on('close', () => resolve(false))
  })
}
