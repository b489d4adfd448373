import { concatBytes, readAtMost } from '../contract/bytes.js'
import { callSafely } from '../contract/callback.js'
import { ContractError, UsageError } from '../contract/errors.js'
import { own } from '../contract/json.js'
import { WebhookVerificationError } from './errors.js'
import { type RawBody, toBytes, type WebhookHeaders } from './inputs.js'
import {
  readSettings,
  type UnknownEvent,
  type VerifiedEvent,
  verifyEvent,
  type VerifySettings,
  type WebhookSource,
} from './verify.js'

export interface WebhookHandlerOptions<Events> extends VerifySettings {
  /** A listener for each type. If one throws, the answer is a 500, so that the vendor sends the event again. */
  on?: {
    [Type in keyof Events]?: (event: { id: string; type: Type; payload: Events[Type] }) => unknown
  } & { unknown?: (event: UnknownEvent) => unknown }
  /** Receives every event that has no listener in `on`. Without it, those are acknowledged and nothing more. */
  onOther?: (event: VerifiedEvent<Events>) => unknown
  /** Hears of each rejected delivery and each failure. By default, failures go to the console. */
  onError?: (error: unknown) => unknown
  /** 1 MiB by default. A larger body gets a 413. */
  maxBodyBytes?: number
}

/** The part of node:http's IncomingMessage that the handler uses. `body` is what a body parser left there. */
export interface NodeRequest extends AsyncIterable<unknown> {
  method?: string | undefined
  headers: Record<string, string | string[] | undefined>
  readableEnded?: boolean
  body?: unknown
}

export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown
  end(body: string): unknown
}

export interface WebhookHandler {
  (request: NodeRequest, response: NodeResponse): Promise<void>
  (request: Request): Promise<Response>
}

interface Answer {
  status: number
  text: string
  headers?: Record<string, string>
}

const DEFAULT_MAX_BODY_BYTES = 1024 * 1024
const PLAIN_TEXT = { 'content-type': 'text/plain; charset=utf-8' }

export function createHandler<Events>(source: WebhookSource, options: WebhookHandlerOptions<Events>): WebhookHandler {
  const { on = {}, onOther, onError = logFailure, maxBodyBytes = DEFAULT_MAX_BODY_BYTES } = options
  const listeners = on as Record<string, typeof onOther>
  // A bad setting should stop the program at its start, not fail each delivery.
  readSettings(options)
  if (!(maxBodyBytes > 0)) throw new UsageError('maxBodyBytes must be a number above 0.')
  const stray = Object.keys(listeners).find((type) => type !== 'unknown' && !own(source.webhooks, type))
  if (stray) throw new UsageError(`${source.contract.service} has no event ${stray}. A new one arrives as "unknown".`)

  async function receive(
    { method, headers }: { method?: string | undefined; headers: WebhookHeaders },
    readBody: () => Promise<RawBody | undefined>,
  ): Promise<Answer> {
    if (method !== 'POST') return { status: 405, text: 'Webhooks arrive by POST.', headers: { allow: 'POST' } }
    let event: VerifiedEvent<Events> | undefined
    try {
      const body = await readBody()
      if (body === undefined) return { status: 413, text: `The body is larger than ${maxBodyBytes} bytes.` }
      event = await verifyEvent<Events>(source, { ...options, body, headers })
      await (own(listeners, String(event.type)) ?? onOther)?.(event)
      return { status: 200, text: 'OK' }
    } catch (error) {
      void callSafely('onError', onError, error)
      // What a listener throws is the application's own business, and may hold its secrets.
      if (event) return { status: 500, text: 'The event could not be handled.' }
      if (error instanceof WebhookVerificationError || error instanceof ContractError)
        return { status: 400, text: error.message }
      return { status: 500, text: error instanceof UsageError ? error.message : 'The body could not be read.' }
    }
  }

  async function handle(request: Request | NodeRequest, response?: NodeResponse): Promise<Response | void> {
    if ('arrayBuffer' in request) {
      const { status, text, headers } = await receive(request, () => readWebBody(request, maxBodyBytes))
      return new Response(text, { status, headers: { ...PLAIN_TEXT, ...headers } })
    }
    if (!response) throw new UsageError('With a node:http request, the handler needs the response as well.')
    const { status, text, headers } = await receive(request, () => readNodeBody(request, maxBodyBytes))
    // The rest of an oversized body is never read, so the connection cannot serve another request.
    response.writeHead(status, { ...PLAIN_TEXT, ...headers, ...(status === 413 && { connection: 'close' }) })
    response.end(text)
  }
  return handle as WebhookHandler
}

// Anyone can send a forgery, so rejections stay out of the log unless the caller asks for them.
function logFailure(error: unknown): void {
  if (!(error instanceof WebhookVerificationError)) console.error('api-quartet: a webhook was not handled.', error)
}

async function readWebBody(request: Request, limit: number): Promise<RawBody | undefined> {
  if (request.bodyUsed) throw new UsageError('The body was read before the webhook handler, which needs its raw bytes.')
  const { bytes, complete } = await readAtMost(request.body, limit)
  return complete ? bytes : undefined
}

async function readNodeBody(request: NodeRequest, limit: number): Promise<RawBody | undefined> {
  if (request.readableEnded) {
    const bytes = toBytes(request.body as RawBody)
    return bytes.length <= limit ? bytes : undefined
  }
  const chunks: Uint8Array[] = []
  // Stepped by hand: leaving a for-await loop would destroy the socket before the 413 is written.
  const iterator = request[Symbol.asyncIterator]()
  for (let length = 0; length <= limit;) {
    const step = await iterator.next()
    if (step.done) return concatBytes(chunks)
    const chunk = toBytes(step.value as RawBody)
    chunks.push(chunk)
    length += chunk.length
  }
  return undefined
}
