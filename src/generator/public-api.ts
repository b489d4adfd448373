import type { ServiceName } from '../contract/names.js'

// What a generated index exports besides its schemas. A test holds this to the exports of `api-quartet/<service>`.

/** A function of one argument, `options`. */
export interface PublicFunction {
  name: string
  doc: string
  /** All that follows the name in its declaration. */
  signature: string
  /** What it first gives to its namesake in the runtime. */
  passes: string
}

export interface PublicApi {
  /** The classes and types that it passes on from the runtime. */
  errors: string[]
  types: string[]
  /** The types that it makes of the generated ones. */
  aliases: string[]
  functions: PublicFunction[]
  validators: ('successes' | 'webhooks')[]
}

const SERVICE_TABLES = '{ contract, figures, responses: successes }'
const WEBHOOK_TABLES = '{ contract, webhooks }'

const PARTS: Record<ServiceName, Partial<PublicApi>[]> = {
  mintbot: [client('Mintbot', 'CallOptions'), webhooks('Mintbot')],
  btelo: [client('Btelo'), signingFetch()],
  mailbox: [client('Mailbox'), webhooks('Mailbox'), { errors: ['InstructionsVersionError'] }],
  mandate: [client('Mandate'), webhooks('Mandate')],
}

export function publicApiOf(service: ServiceName): PublicApi {
  const parts = PARTS[service]
  return {
    errors: parts.flatMap(({ errors = [] }) => errors),
    types: [...new Set(parts.flatMap(({ types = [] }) => types))],
    aliases: parts.flatMap(({ aliases = [] }) => aliases),
    functions: parts.flatMap(({ functions = [] }) => functions),
    validators: parts.flatMap(({ validators = [] }) => validators),
  }
}

function client(prefix: string, callOptions = `${prefix}CallOptions`): PublicApi {
  return {
    errors: [
      'AbortError',
      'ApiError',
      'ApiQuartetError',
      'ConnectionError',
      'ContractError',
      'TimeoutError',
      'UsageError',
    ],
    types: [
      ...['ApiPromise', 'EventStream', 'PagePromise', 'StreamPromise', 'Drift', 'Input', 'Mismatch'],
      ...['CallOptions', 'ClientOptions', callOptions, `${prefix}Options`],
    ],
    aliases: [`export type ${prefix}Client = runtime.ClientV1<Methods<runtime.${callOptions}>, paths>`],
    functions: [
      {
        name: 'createClient',
        doc: 'Makes a client with a method for each operation of the spec that this file was generated from.',
        signature: `(options?: runtime.${prefix}Options): ${prefix}Client`,
        passes: SERVICE_TABLES,
      },
    ],
    validators: ['successes'],
  }
}

function webhooks(prefix: string): PublicApi {
  return {
    errors: ['WebhookVerificationError'],
    types: [
      'SignedWebhook',
      'UnknownEvent',
      'VerifyOptions',
      'WebhookHandler',
      'WebhookHandlerOptions',
      'WebhookRejection',
    ],
    aliases: [
      `/** A verified event. \`type\` narrows \`payload\`. */\nexport type ${prefix}Event = runtime.EventV1<Events>`,
    ],
    functions: [
      {
        name: 'verifyWebhook',
        doc: "Checks a delivery's signature and reads its event. Throws a `WebhookVerificationError` for one not to be trusted.",
        signature: `(options: runtime.VerifyOptions): Promise<${prefix}Event>`,
        passes: WEBHOOK_TABLES,
      },
      {
        name: 'signWebhook',
        doc: 'Makes a signed delivery, for tests of your own receiver.',
        signature:
          '<Type extends string>(options: runtime.SignOptionsV1<Events, Type>): Promise<runtime.SignedWebhook>',
        passes: 'contract.webhookDelivery',
      },
      {
        name: 'createWebhookHandler',
        doc: 'Makes a receiver for a web `Request` or a node:http request, which verifies and then dispatches by event type.',
        signature: '(options: runtime.WebhookHandlerOptions<Events>): runtime.WebhookHandler',
        passes: WEBHOOK_TABLES,
      },
    ],
    validators: ['webhooks'],
  }
}

function signingFetch(): Partial<PublicApi> {
  return {
    types: ['SigningFetchOptions'],
    functions: [
      {
        name: 'createSigningFetch',
        doc: 'Makes a `fetch` that signs each request, for the `fetch` option of the openai and @anthropic-ai/sdk packages.',
        signature: '(options?: runtime.SigningFetchOptions): ReturnType<typeof runtime.createSigningFetchV1>',
        passes: SERVICE_TABLES,
      },
    ],
  }
}
