import type { Command } from 'commander'
import { startMock } from '../../mock/start-mock.js'
import { readOverlays } from '../../overlay/read.js'
import { loadService } from '../../services/registry.js'
import { falseCredentials } from '../../spec/false-credentials.js'
import { describePorts, overlayOption, parsePort, servicesArgument, toServices } from '../arguments.js'
import { portsFor, serveUntilInterrupted } from '../servers.js'
import { paint } from '../terminal.js'

const FIRST_PORT = 4010

export function addMock(program: Command): void {
  program
    .command('mock')
    .description("serve the specs' examples with Prism, which also validates each request")
    .addArgument(servicesArgument())
    .option('--port <port>', describePorts(FIRST_PORT), parsePort)
    .option('--host <address>', 'the address to bind; 127.0.0.1 by default')
    .addOption(overlayOption())
    .addHelpText('after', '\nExample:\n  api-quartet mock mailbox --port 5000')
    .action(mock)
}

async function mock(words: string[], flags: { port?: number; host?: string; overlay?: string[] }): Promise<void> {
  const services = toServices(words)
  const ports = portsFor(services, flags.port, FIRST_PORT)
  const repaired = await readOverlays(services, flags.overlay)
  await serveUntilInterrupted(services, async (name, index) => {
    const { service } = await loadService[name]()
    function onRestart(error?: Error): void {
      console.error(error ? `error: ${error.message}` : `Prism died on ${name}, and is running again.`)
      if (error) process.exitCode = 2
    }
    const server = await startMock(name, { port: ports[index], host: flags.host, repaired: repaired[name], onRestart })
    async function describe(): Promise<string> {
      const { firstCurl } = await import('../first-curl.js')
      const curl = await firstCurl(name, { ...server, credentials: falseCredentials(service) })
      return `${paint('bold', name)}  ${server.baseUrl}\n  ${curl}`
    }
    return { ...server, describe }
  })
}
