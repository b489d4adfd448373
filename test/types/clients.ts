// Compiled, never run.

import * as btelo from 'api-quartet/btelo'
import * as mailbox from 'api-quartet/mailbox'
import * as mandate from 'api-quartet/mandate'
import * as mintbot from 'api-quartet/mintbot'
import { expectTypeOf } from 'vitest'

const shop = mintbot.createClient()
const ai = btelo.createClient()
const post = mailbox.createClient()
const bank = mandate.createClient()

const order = { duration_months: 1, success_url: '', cancel_url: '' } as const
expectTypeOf(await shop.createOrder({ body: { ...order, tier: 's1' } })).toEqualTypeOf<mintbot.Order>()
expectTypeOf((await shop.getOrder({ id: 1 }).withResponse()).data).toEqualTypeOf<mintbot.Order>()
// @ts-expect-error There is no such tier.
await shop.createOrder({ body: { ...order, tier: 's3' } })
// @ts-expect-error The tier is missing.
await shop.createOrder({ body: order })
// @ts-expect-error There is no such field.
await shop.createOrder({ body: { ...order, tier: 's1', months: 1 } })
// @ts-expect-error There is no such parameter.
await shop.listOrders({ state: 'deployed' })
// @ts-expect-error It takes no parameter at all.
await shop.getPartner({ id: 1 })
// @ts-expect-error The path parameter is missing.
await shop.getOrder({})
// @ts-expect-error Only mailbox has this option.
await shop.getPartner({}, { instructionsVersion: 1 })
// @ts-expect-error There is no such path.
await shop.raw.GET('/order')
// @ts-expect-error There is no such credential.
await ai.listTiers({}, { auth: 'apiKey' })

const payment = { amount: '1.50', intent_context: { intent_type: 'PURCHASE', task_reference: '' } }
await bank.authorizeTransaction({ body: { ...payment, agent_id: '' } })
await bank.authorizeTransaction({ body: { ...payment, agent_did: '', amount: 1.5 } })
// @ts-expect-error It needs agent_id or agent_did.
await bank.authorizeTransaction({ body: payment })

declare const stream: boolean
const chat: Pick<btelo.ChatCompletionRequest, 'model' | 'messages'> = { model: '', messages: [] }
expectTypeOf(await ai.createChatCompletion({ body: chat })).toEqualTypeOf<btelo.ChatCompletion>()
expectTypeOf(await ai.createChatCompletion({ body: { ...chat, stream: false } })).toEqualTypeOf<btelo.ChatCompletion>()
expectTypeOf(ai.createChatCompletion({ body: { ...chat, stream: true } })).toEqualTypeOf<
  btelo.StreamPromise<btelo.ChatCompletionChunk>
>()
expectTypeOf(await ai.createChatCompletion({ body: { ...chat, stream } })).toEqualTypeOf<
  btelo.ChatCompletion | btelo.EventStream<btelo.ChatCompletionChunk>
>()
for await (const event of ai.createMessage({ body: { model: '', max_tokens: 1, messages: [], stream: true } })) {
  if (event.type === 'content_block_delta') expectTypeOf(event).toEqualTypeOf<btelo.ContentBlockDeltaEvent>()
}

expectTypeOf(await shop.listOrders()).toEqualTypeOf<mintbot.OrderPage>()
for await (const item of shop.listOrders()) expectTypeOf(item).toEqualTypeOf<mintbot.Order>()
for await (const item of post.listMail()) expectTypeOf(item).toEqualTypeOf<mailbox.MailSummary>()
for await (const item of bank.listAgents()) expectTypeOf(item).toEqualTypeOf<mandate.AgentSummary>()
expectTypeOf(shop.listDnsRecords()).not.toExtend<AsyncIterable<unknown>>()

expectTypeOf<Blob | File | Buffer | ArrayBuffer>().toExtend<mailbox.MailRequest['document']>()
expectTypeOf<string>().not.toExtend<mailbox.MailRequest['document']>()
expectTypeOf(await ai.createIconPack({ body: { image: new Uint8Array() } })).toEqualTypeOf<Blob>()

/** `true` if `any` is anywhere in a value, down to six levels. */
type HasAny<Value, Depth extends unknown[] = []> = 0 extends 1 & Value
  ? true
  : Depth['length'] extends 6
    ? never
    : Value extends Blob | ArrayBuffer | ArrayBufferView | string
      ? never
      : Value extends readonly (infer Item)[] | AsyncIterable<infer Item>
        ? HasAny<Item, [...Depth, 0]>
        : Value extends object
          ? { [Key in keyof Value]-?: HasAny<Value[Key], [...Depth, 0]> }[keyof Value]
          : never

type MethodsWithAny<Client> = {
  [Name in keyof Client]: Client[Name] extends (params: infer Params) => infer Result
    ? [HasAny<Params> | HasAny<Awaited<Result>>] extends [never]
      ? never
      : Name
    : never
}[keyof Client]

type Planted = { get(params: object): Promise<{ items: { id: ReturnType<typeof JSON.parse> }[] }> }
expectTypeOf<MethodsWithAny<Planted>>().toEqualTypeOf<'get'>()
expectTypeOf<MethodsWithAny<typeof shop>>().toBeNever()
expectTypeOf<MethodsWithAny<typeof ai>>().toBeNever()
expectTypeOf<MethodsWithAny<typeof post>>().toBeNever()
expectTypeOf<MethodsWithAny<typeof bank>>().toBeNever()
expectTypeOf<mintbot.ApiError['body']>().toBeUnknown()

// A list of open values is a list, and not one value or a list.
type ExtractFields = NonNullable<NonNullable<mailbox.ScanRequest['options']>['extract_fields']>
expectTypeOf<ExtractFields>().toExtend<string[]>()
