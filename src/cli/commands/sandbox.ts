import type { Command } from 'commander'
import type { ServiceName } from '../../contract/names.js'
import { shownUrl } from '../../node/receiver-url.js'
import { readOverlays } from '../../overlay/read.js'
import type { Neighbour } from '../../sandbox/core/inspector/types.js'
import type { Instance } from '../../sandbox/core/service.js'
import type { RunningSandbox, SandboxOptions } from '../../sandbox/core/start.js'
import { variablesOf } from '../../sandbox/core/variables.js'
import type { Observer } from '../../sandbox/core/world.js'
import { startRepaired } from '../../sandbox/repaired.js'
import { printable } from '../../util/printable.js'
import { collect, describePorts, overlayOption, parsePort, servicesArgument, toServices } from '../arguments.js'
import { receiversFor } from '../forward-to.js'
import { deliveryLine, LinePrinter, requestLine } from '../sandbox-lines.js'
import { portsFor, serveUntilInterrupted, type Server } from '../servers.js'
import { paint } from '../terminal.js'

const FIRST_PORT = 4020

const HELP = `
It prints variables to paste into a .env file, and then a line for each request and webhook.
On each port, /__inspector/ is a page that shows them, and /__sandbox/ has the controls.

Examples:
  api-quartet sandbox mintbot --forward-to http://127.0.0.1:3000/hook --state .sandbox
  api-quartet sandbox --forward-to mintbot=http://127.0.0.1:3000/mintbot --forward-to mandate=http://127.0.0.1:3000/mandate`

interface Flags extends Omit<SandboxOptions, 'forwardTo' | 'stateDir' | 'overlays'> {
  forwardTo?: string[]
  state?: string
  overlay?: string[]
  quiet?: boolean
}

export function addSandbox(program: Command): void {
  program
    .command('sandbox')
    .description('run local servers that behave like the real APIs, and remember what you create')
    .addArgument(servicesArgument())
    .option('--port <port>', describePorts(FIRST_PORT), parsePort)
    .option(
      '--forward-to <[service=]url>',
      'post signed webhooks to this URL; to give each service its own URL, repeat the flag with service=url',
      collect,
    )
    .option('--state <dir>', 'keep the state in this folder across restarts')
    .addOption(overlayOption())
    .option('--quiet', 'print no line for requests and webhooks')
    .option('--host <address>', 'the address to bind; 127.0.0.1 by default')
    .option('--rate-limits', "enforce the vendors' rate limits")
    .option('--seed <seed>', 'make different ids; the same seed always gives the same ones')
    .addHelpText('after', HELP)
    .action(sandbox)
}

async function sandbox(
  words: string[],
  { forwardTo = [], state: stateDir, quiet, overlay, ...flags }: Flags,
): Promise<void> {
  const services = toServices(words)
  const ports = portsFor(services, flags.port, FIRST_PORT)
  const receivers = receiversFor(services, forwardTo)
  const neighbours: Neighbour[] = []
  const printer = new LinePrinter()
  const repaired = await readOverlays(services, overlay)

  async function startOne(name: ServiceName, index: number): Promise<Server> {
    const observer: Observer = { neighbours }
    if (!quiet) {
      observer.onRequest = (request) => printer.print(requestLine(name, request))
      observer.onDelivery = (delivery, now) => printer.print(deliveryLine(name, delivery, now))
    }
    const running = await startRepaired(name, repaired[name], {
      ...flags,
      stateDir,
      port: ports[index],
      forwardTo: receivers[index],
      observer,
    })
    neighbours.push({ service: name, port: new URL(running.baseUrl).port })
    neighbours.sort((a, b) => services.indexOf(a.service as ServiceName) - services.indexOf(b.service as ServiceName))
    return { describe: () => describe(name, running, receivers[index]), close: running.close }
  }

  const note =
    stateDir === undefined
      ? 'Nothing is kept, and ids repeat after a restart. --state DIR keeps everything.'
      : `The state is kept in ${stateDir}.`
  try {
    await serveUntilInterrupted(services, startOne, comment(note), () => printer.start())
  } finally {
    printer.exitIfUnread()
  }
}

const comment = (text: string): string => paint('dim', `# ${printable(text)}`)

/** Every line is a variable or a comment, so that the banner can be pasted into a .env file or a shell. */
async function describe(
  name: ServiceName,
  running: RunningSandbox<Instance>,
  forwardTo: string | undefined,
): Promise<string> {
  const { firstCurl } = await import('../first-curl.js')
  const { baseUrl, credentials, webhookSecret, control } = running
  const variables = variablesOf(
    name,
    { credentials: { baseUrl, ...credentials }, webhookSecret },
    await control.getSeed(),
  )
  const webhooks = forwardTo
    ? `Webhooks go to ${shownUrl(forwardTo)}`
    : 'Webhooks are only logged. --forward-to URL sends them.'
  return [
    `# ${paint('bold', name)}  Inspector: ${new URL('/__inspector/', baseUrl).href}`,
    ...(webhookSecret === undefined ? [] : [comment(webhooks)]),
    comment(await firstCurl(name, { baseUrl, credentials: { ...credentials } })),
    ...Object.entries(variables).map(([variable, value]) => `${variable}=${value}`),
  ].join('\n')
}
