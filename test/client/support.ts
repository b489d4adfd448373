import type { ServerResponse } from 'node:http'
import { inspect } from 'node:util'
import type { ServiceName } from '../../src/contract/names.js'
import * as btelo from '../../src/services/btelo/index.js'
import * as mailbox from '../../src/services/mailbox/index.js'
import * as mandate from '../../src/services/mandate/index.js'
import * as mintbot from '../../src/services/mintbot/index.js'
import { exampleParams, exampleReply } from '../../src/spec/examples.js'
import { loadSpec } from '../../src/spec/load.js'
import { successesOf } from '../../src/spec/operations.js'
import { sendJson, serve } from '../support/server.js'

export const SEED = 20_261_220
export const KEY = 'key_for_tests/0123456789'

const factories = {
  mintbot: (options: object) => mintbot.createClient({ apiKey: KEY, ...options }),
  btelo: (options: object) => btelo.createClient({ integrationId: 'trailnotes', secret: KEY, ...options }),
  mailbox: (options: object) => mailbox.createClient({ apiKey: KEY, ...options }),
  mandate: (options: object) => mandate.createClient({ clientKey: `client_${KEY}`, principalKey: KEY, ...options }),
}

export type Respond = Parameters<typeof serve>[0]

/** A client of a loopback server. Request n gets responder n, and the last responder takes the rest. */
export async function connect<Name extends ServiceName>(name: Name, responders: Respond | Respond[], options = {}) {
  const steps = [responders].flat()
  const server = await serve((request, response, index) => (steps[index] ?? steps.at(-1)!)(request, response, index))
  const client = factories[name]({ baseUrl: server.origin, ...options }) as ReturnType<(typeof factories)[Name]>
  return { ...server, client }
}

/** A client whose fetch opens no socket. It answers with this JSON, or with what this function gives. */
export function stubbed<Name extends ServiceName>(name: Name, reply: object, options = {}) {
  const sent: Request[] = []
  async function fetch(url: string, init: RequestInit): Promise<Response> {
    const request = new Request(url, init)
    sent.push(request)
    return typeof reply === 'function' ? reply(request) : Response.json(reply)
  }
  return { sent, client: factories[name]({ fetch, ...options }) as ReturnType<(typeof factories)[Name]> }
}

/** An operation's arguments and reply as its spec shows them, and a responder that sends that reply. */
export function example(service: ServiceName, id: string) {
  const { document, operations } = loadSpec(service)
  const operation = operations.get(id)!
  const [status, { content }] = successesOf(operation)[0]!
  const reply = exampleReply(operation) as Record<string, unknown>
  return {
    params: exampleParams(document, operation) as never,
    body: exampleParams(document, operation).body as Record<string, never>,
    reply,
    events: content?.['text/event-stream']?.example as string,
    respond: json(Number(status.replace('XX', '00')), reply),
  }
}

export function json(status: number, body: unknown, headers = {}): Respond {
  return (_, response) => sendJson(response, status, body, headers)
}

export function text(status: number, body: string | Uint8Array, headers = {}): Respond {
  return (_, response) => response.writeHead(status, headers).end(body)
}

/** A failure that asks for no wait, which spares a test the backoff. */
export const busy = (status: number) => json(status, {}, { 'retry-after': '0' })
export const drop: Respond = (_, response) => response.destroy()
export const hang: Respond = () => {}

export function closed(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => response.once('close', resolve))
}

export function failure(promise: PromiseLike<unknown>): PromiseLike<Error & Record<string, unknown>> {
  return promise.then(
    () => Promise.reject(new Error('It should have failed.')),
    (error) => error,
  )
}

export async function collect<Item>(items: AsyncIterable<Item>, into: Item[] = []): Promise<Item[]> {
  for await (const item of items) into.push(item)
  return into
}

/** All that logging a value could show. */
export function printed(value: unknown): string {
  return inspect(value, { depth: null, showHidden: true }) + JSON.stringify(value)
}
