import type { Command } from 'commander'
import { UsageError } from '../../contract/errors.js'
import { type ServiceName, SERVICES } from '../../contract/names.js'
import { checkReceiverUrl } from '../../node/receiver-url.js'
import { startSandbox } from '../../sandbox/index.js'
import { examplePayload } from '../../spec/examples.js'
import { loadSpec } from '../../spec/load.js'
import { newEventId, signEvent } from '../../webhooks/sign.js'
import { oneOf } from '../arguments.js'

const TIMEOUT_MS = 10_000

const HELP = `
The secret is --secret, else the variable <SERVICE>_WEBHOOK_SECRET, else the sandbox's fixed one.
Exit code: 0 the receiver answered 2xx, 1 it answered otherwise, 2 it was not reached.

Example:
  api-quartet webhook send mintbot order.paid --to http://127.0.0.1:3000/hook`

export function webhookSecretVariable(service: ServiceName): string {
  return `${service.toUpperCase()}_WEBHOOK_SECRET`
}

export function addWebhook(program: Command): void {
  program
    .command('webhook')
    .description('try out a webhook receiver')
    .addHelpText('after', HELP)
    .command('send')
    .description("post a signed sample of an event, taken from the spec's example")
    .argument('<service>')
    .argument('<event>')
    .requiredOption('--to <url>', 'the receiver')
    .option('--secret <secret>', 'the signing secret')
    .addHelpText('after', HELP)
    .action(send)
}

async function send(word: string, event: string, flags: { to: string; secret?: string }): Promise<void> {
  const service = oneOf('service', SERVICES, word)
  const { document, webhooks } = loadSpec(service)
  const delivery = document['x-webhook-delivery']
  if (!delivery) throw new UsageError(`${service} sends no webhooks.`)
  const type = oneOf(`${service} event`, [...webhooks.keys()], event)
  const webhook = webhooks.get(type)
  const { origin } = checkReceiverUrl(flags.to, '--to')

  const secret = flags.secret ?? process.env[webhookSecretVariable(service)] ?? (await sandboxSecret(service))
  // A new id each time, or a receiver that drops repeats would take only the first.
  const signed = await signEvent(delivery, {
    type,
    secret,
    id: newEventId(),
    payload: webhook && examplePayload(webhook),
  })
  const response = await fetch(flags.to, {
    method: 'POST',
    ...signed,
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: Error) => {
    throw new UsageError(`${origin} gave no answer: ${((error.cause ?? error) as Error).message}`)
  })
  await response.body?.cancel()
  console.log(`Sent ${type} to ${origin}, which answered ${response.status}.`)
  process.exitCode = response.ok ? 0 : 1
}

async function sandboxSecret(service: ServiceName): Promise<string> {
  const { webhookSecret = '', close } = await startSandbox(service)
  await close()
  console.log(`Signing with the sandbox's secret, ${webhookSecret}`)
  return webhookSecret
}
