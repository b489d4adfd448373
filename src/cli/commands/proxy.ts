import type { Command } from 'commander'
import { SERVICES } from '../../contract/names.js'
import { oneOf } from '../../util/spelling.js'
import { addReportFlags, parsePort } from '../arguments.js'
import type { ProxyFlags } from '../run-proxy.js'

const FIRST_PORT = 4030
const RELAY_COMMAND = 'proxy-relay'

const HELP = `
Give your app the base URL that the command prints. The proxy forwards each request once, with the app's own credentials.
A webhook's signature is verified if <SERVICE>_WEBHOOK_SECRET is set; join several secrets with commas.
Ctrl-C writes the reports. Exit code: 0 conforms, 1 does not conform, 2 nothing was judged or some traffic was missed.

Example:
  api-quartet proxy mintbot --forward-to http://127.0.0.1:3000/hook --learn learned.yaml`

export function addProxy(program: Command): void {
  const command = program
    .command('proxy')
    .description("forward your app's calls to the vendor, and check them against the contract")
    .argument('<service>', `one of ${SERVICES.join(', ')}`)
    .option(
      '--port <port>',
      `${FIRST_PORT} to ${FIRST_PORT + SERVICES.length - 1} by default; 0 takes a free one`,
      parsePort,
    )
    .option('--base-url <url>', "the host to pass calls to, in place of the vendor's")
    .option('--forward-to <url>', 'also check webhooks, and forward them to this receiver')
  addReportFlags(command)
    .addHelpText('after', HELP)
    .action(async (word: string, flags: Partial<ProxyFlags>) => {
      const service = oneOf('service', SERVICES, word)
      const { runProxy } = await import('../run-proxy.js')
      const port = flags.port ?? FIRST_PORT + SERVICES.indexOf(service)
      await runProxy(service, { ...flags, port }, [process.argv[1] ?? '', RELAY_COMMAND])
    })

  program.command(RELAY_COMMAND, { hidden: true }).action(async () => {
    const { serveRelay } = await import('../../conformance/traffic/proxy/relay-process.js')
    await serveRelay()
  })
}
