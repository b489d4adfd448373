import { ContractError } from '../contract/drift.js'
import { UsageError } from '../errors.js'
import { own } from '../util/json.js'
import { callSafely, checkOptions, type OptionNames } from '../util/options.js'
import { WebhookVerificationError } from './errors.js'
import type { RawBody, WebhookHeaders } from './inputs.js'
import {
  type FastifyReply,
  type FastifyRequest,
  type HandlerReply,
  type NodeRequest,
  type NodeResponse,
  readNodeBody,
  readWebBody,
  toResponse,
  writeReply,
} from './receivers.js'
import {
  COMMON_VERIFY_OPTIONS,
  type CommonVerifyOptions,
  readEvent,
  resolveVerifyOptions,
  type UnknownEvent,
  type VerifiedEvent,
  type WebhookSource,
} from './verify.js'

export interface WebhookHandlerOptions<Events> extends CommonVerifyOptions {
  /** A listener for each type. If one throws, the answer is a 500, so that the vendor sends the event again. */
  on?: {
    [Type in keyof Events]?: (event: { id: string; type: Type; payload: Events[Type] }) => unknown
  } & { unknown?: (event: UnknownEvent) => unknown }
  /** Receives every event that has no listener in `on`. Without it, those are acknowledged and nothing more. */
  onOther?: (event: VerifiedEvent<Events>) => unknown
  /** Is called for each rejected delivery and each failure. By default, failures go to the console. */
  onError?: (error: unknown) => unknown
  /** 1 MiB by default. A larger body gets a 413. */
  maxBodyBytes?: number
}

export interface WebhookHandler {
  (request: NodeRequest, response: NodeResponse): Promise<void>
  (request: FastifyRequest, reply: FastifyReply): Promise<void>
  (request: Request): Promise<Response>
}

const DEFAULT_MAX_BODY_BYTES = 1024 * 1024
const HANDLER_OPTIONS: OptionNames<WebhookHandlerOptions<unknown>> = {
  ...COMMON_VERIFY_OPTIONS,
  on: true,
  onOther: true,
  onError: true,
  maxBodyBytes: true,
}

export function createHandler<Events>(source: WebhookSource, options: WebhookHandlerOptions<Events>): WebhookHandler {
  checkOptions('createWebhookHandler', options, HANDLER_OPTIONS, {
    place: 'in the on option',
    names: { ...source.webhooks, unknown: true },
  })
  const { on = {}, onOther, onError = logFailure, maxBodyBytes = DEFAULT_MAX_BODY_BYTES } = options
  const listeners = on as Record<string, typeof onOther>
  // A bad option should stop the program at its start, not fail each delivery.
  const resolved = resolveVerifyOptions(options)
  if (!(maxBodyBytes > 0)) throw new UsageError('maxBodyBytes must be a number above 0.')
  const unknownType = Object.keys(listeners).find((type) => type !== 'unknown' && !own(source.webhooks, type))
  if (unknownType)
    throw new UsageError(`${source.contract.service} has no event ${unknownType}. A new one arrives as "unknown".`)

  async function receive(
    { method, headers }: { method?: string | undefined; headers: WebhookHeaders },
    readBody: () => Promise<RawBody | undefined>,
  ): Promise<HandlerReply> {
    if (method !== 'POST') return { status: 405, text: 'Webhooks arrive by POST.', headers: { allow: 'POST' } }
    let event: VerifiedEvent<Events> | undefined
    try {
      const body = await readBody()
      if (body === undefined) return { status: 413, text: `The body is larger than ${maxBodyBytes} bytes.` }
      event = await readEvent<Events>(source, resolved, { body, headers })
      await (own(listeners, String(event.type)) ?? onOther)?.(event)
      return { status: 200, text: 'OK' }
    } catch (error) {
      void callSafely('onError', onError, error)
      // A listener's error is not sent back, because it may hold the application's secrets.
      if (event) return { status: 500, text: 'The event could not be handled.' }
      if (error instanceof WebhookVerificationError || error instanceof ContractError)
        return { status: 400, text: error.message }
      return { status: 500, text: error instanceof UsageError ? error.message : 'The body could not be read.' }
    }
  }

  async function handle(
    request: Request | NodeRequest | FastifyRequest,
    response?: NodeResponse | FastifyReply,
  ): Promise<Response | void> {
    if ('arrayBuffer' in request) return toResponse(await receive(request, () => readWebBody(request, maxBodyBytes)))
    if (!response) throw new UsageError('With a node:http request, the handler needs the response as well.')
    await writeReply(response, await receive(request, () => readNodeBody(request, maxBodyBytes)))
  }
  return handle as WebhookHandler
}

// Anyone can send a forgery, so rejections stay out of the log unless the caller asks for them.
function logFailure(error: unknown): void {
  if (!(error instanceof WebhookVerificationError)) console.error('api-quartet: a webhook was not handled.', error)
}
