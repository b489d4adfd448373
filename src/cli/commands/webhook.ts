import type { Command } from 'commander'
import { type ServiceName, SERVICES } from '../../contract/names.js'
import { UsageError } from '../../errors.js'
import { postEvent, reasonOf } from '../../node/post-event.js'
import { checkReceiverUrl, shownUrl } from '../../node/receiver-url.js'
import { startSandbox } from '../../sandbox/index.js'
import { examplePayload } from '../../spec/examples.js'
import { loadSpec } from '../../spec/load.js'
import { own, parseJson } from '../../util/json.js'
import { oneOf } from '../../util/spelling.js'
import { newEventId, signEvent } from '../../webhooks/sign.js'
import { collect } from '../arguments.js'
import { excerpt } from '../sandbox-lines.js'

const TIMEOUT_MS = 10_000
const LONGEST_ANSWER = 500

const HELP = `
The secret is --secret, else the first one in <SERVICE>_WEBHOOK_SECRET, else the sandbox's fixed one.
Exit code: 0 the receiver answered 2xx, 1 it answered otherwise, 2 it was not reached.

Example:
  api-quartet webhook send mintbot order.paid --to http://127.0.0.1:3000/hook --set id=7`

export function webhookSecretVariable(service: ServiceName): string {
  return `${service.toUpperCase()}_WEBHOOK_SECRET`
}

/** The secrets in that variable. It holds several, joined by commas, while one replaces another. */
export function webhookSecretsOf(service: ServiceName): string[] {
  const secrets = process.env[webhookSecretVariable(service)]?.split(',') ?? []
  return secrets.map((secret) => secret.trim()).filter((secret) => secret !== '')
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
    .option('--set <field=value>', 'change a field of the payload, such as data.amount=5; may be repeated', collect)
    .option('--id <id>', "the event's id; by default a new one")
    .option('--secret <secret>', 'the signing secret')
    .addHelpText('after', HELP)
    .action(send)
}

interface Flags {
  to: string
  set?: string[]
  id?: string
  secret?: string
}

async function send(word: string, event: string, flags: Flags): Promise<void> {
  const service = oneOf('service', SERVICES, word)
  const { document, webhooks } = loadSpec(service)
  const delivery = document['x-webhook-delivery']
  if (!delivery) throw new UsageError(`${service} sends no webhooks.`)
  const type = oneOf(`${service} event`, [...webhooks.keys()], event)
  const webhook = webhooks.get(type)
  checkReceiverUrl(flags.to, '--to')
  const receiver = shownUrl(flags.to)

  const payload = structuredClone((webhook && examplePayload(webhook)) ?? {}) as Record<string, unknown>
  // Each sample gets a new id, because a receiver that drops duplicates would handle only the first.
  let id = flags.id ?? newEventId()
  if (flags.id !== undefined && !delivery.eventId) throw new UsageError(`${service}'s events have no id.`)
  for (const override of flags.set ?? []) {
    const { path, wasThere } = applyOverride(payload, override)
    if (delivery.eventType.fields?.includes(path))
      throw new UsageError(`${path} is the event's type, which --set cannot change.`)
    if (delivery.eventId?.fields?.includes(path)) id = String(own(payload, path))
    if (!wasThere) console.error(`The sample has no field ${path}, so it is added.`)
  }

  const known = webhookSecretsOf(service)
  const secret = flags.secret ?? known[0] ?? (await sandboxSecret(service))
  const signed = await signEvent(delivery, { type, secret, id, payload })
  const signal = AbortSignal.timeout(TIMEOUT_MS)
  const { status, ok, answer } = await postEvent(flags.to, { ...signed, signal, secrets: [secret, ...known] }).catch(
    (error: unknown) => {
      throw new UsageError(`${receiver} gave no answer: ${reasonOf(error)}`)
    },
  )
  console.log(`Sent ${type} to ${receiver}, which answered ${status}.`)
  if (answer.trim()) console.log(excerpt(answer, LONGEST_ANSWER))
  process.exitCode = ok ? 0 : 1
}

async function sandboxSecret(service: ServiceName): Promise<string> {
  const { webhookSecret = '', close } = await startSandbox(service)
  await close()
  console.log(`Signing with the sandbox's secret, ${webhookSecret}`)
  return webhookSecret
}

type Container = Record<string, unknown>

/**
 * Applies `data.amount=5` to a payload, and tells whether the field was there. The value is JSON if it parses, but
 * where the payload has a string, `5` and `true` stay text, as a postal code must.
 */
export function applyOverride(payload: object, override: string): { path: string; wasThere: boolean } {
  const [, path, text] = /^([^.=]+(?:\.[^.=]+)*)=(.*)$/s.exec(override) ?? []
  if (path === undefined || text === undefined) throw new UsageError('--set takes field=value, such as data.amount=5.')
  const keys = path.split('.')
  let wasThere = true
  keys.reduce((holder, key, depth) => {
    const where = keys.slice(0, depth).join('.')
    if (typeof holder !== 'object') throw new UsageError(`Cannot set ${path}: ${where} is a ${typeof holder}.`)
    if (Array.isArray(holder) && !(/^\d+$/.test(key) && Number(key) <= holder.length))
      throw new UsageError(
        `Cannot set ${path}: ${where} is a list, so a position from 0 to ${holder.length} must follow.`,
      )
    const present = own(holder as Container, key)
    wasThere &&= present !== undefined
    const value = depth === keys.length - 1 ? toValue(text, present) : (present ?? {})
    // Assignment would give __proto__ its special meaning.
    Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true })
    return value
  }, payload as unknown)
  return { path, wasThere }
}

function toValue(text: string, present: unknown): unknown {
  const parsed = parseJson(text)
  const staysText = typeof present === 'string' && (typeof parsed === 'number' || typeof parsed === 'boolean')
  return parsed === undefined || staysText ? text : parsed
}
