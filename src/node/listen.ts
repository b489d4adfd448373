import { createServer, type Server } from 'node:http'
import { type AddressInfo, isIPv6 } from 'node:net'
import { UsageError } from '../errors.js'

export const LOOPBACK = '127.0.0.1'

/** Starts a server and gives its origin. */
export async function listen(server: Server, port: number, host = LOOPBACK): Promise<string> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new UsageError('A port is a whole number from 0 to 65535.')
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const reason =
        error.code === 'EADDRINUSE'
          ? 'is in use. Stop what is listening there, or choose another port'
          : `cannot be opened (${error.code})`
      reject(new UsageError(`Port ${port} on ${host} ${reason}.`, { cause: error }))
    })
    server.listen(port, host, resolve)
  })
  const name = host === '0.0.0.0' || host === '::' ? LOOPBACK : isIPv6(host) ? `[${host}]` : host
  return `http://${name}:${(server.address() as AddressInfo).port}`
}

/** Finds a port for another process. Opening it first gives a clear error if it is busy, and resolves port 0. */
export async function freeOrigin(port = 0, host = LOOPBACK): Promise<string> {
  const server = createServer()
  const origin = await listen(server, port, host)
  await close(server)
  return origin
}

/** Stops a server at once, without waiting for idle or stalled connections. */
export function close(server: Server): Promise<void> {
  return new Promise((resolve) => {
    server.close(() => resolve())
    server.closeAllConnections()
  })
}
