import type { Command } from 'commander'
import { type SandboxOptions, startSandbox } from '../../sandbox/index.js'
import { loadService } from '../../services/registry.js'
import { parsePort, servicesArgument, toServices } from '../arguments.js'
import { portsFor, serveUntilInterrupted } from '../servers.js'
import { webhookSecretVariable } from './webhook.js'

const FIRST_PORT = 4020

const HELP = `
Controls are at /__sandbox/ on each port.

Example:
  api-quartet sandbox mintbot --forward-to http://127.0.0.1:3000/hook`

export function addSandbox(program: Command): void {
  program
    .command('sandbox')
    .description('serve stateful stand-ins for the services')
    .addArgument(servicesArgument())
    .option('--port <port>', `the first port; by default each service has its own, from ${FIRST_PORT}`, parsePort)
    .option('--forward-to <url>', 'post signed webhooks to this URL')
    .option('--state <dir>', 'keep the state in this folder across restarts')
    .option('--host <address>', 'the address to bind; 127.0.0.1 by default')
    .option('--rate-limits', "enforce the vendors' rate limits")
    .option('--seed <seed>', 'start another sequence of ids')
    .addHelpText('after', HELP)
    .action(sandbox)
}

async function sandbox(
  words: string[],
  { state: stateDir, ...flags }: SandboxOptions & { state?: string },
): Promise<void> {
  const services = toServices(words)
  const ports = portsFor(services, flags.port, FIRST_PORT)
  const note =
    stateDir === undefined
      ? 'Nothing is kept, and ids repeat after a restart. --state DIR keeps everything.'
      : `The state is kept in ${stateDir}.`
  await serveUntilInterrupted(
    services,
    async (name, index) => {
      const { baseUrl, credentials, webhookSecret, close } = await startSandbox(name, {
        ...flags,
        stateDir,
        port: ports[index],
      })
      const { service } = await loadService[name]()
      const given: Record<string, string> = { ...credentials }
      const variables = Object.entries(service.credentials).map(
        ([option, { variable }]) => [variable, given[option]] as const,
      )
      const details = { ...Object.fromEntries(variables), [webhookSecretVariable(name)]: webhookSecret }
      return { baseUrl, credentials: given, details, close }
    },
    note,
  )
}
