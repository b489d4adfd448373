// Compiled, never run. Values that were typed elsewhere go into a call without a cast.

import type Anthropic from '@anthropic-ai/sdk'
import * as btelo from 'api-quartet/btelo'
import * as mailbox from 'api-quartet/mailbox'
import * as mandate from 'api-quartet/mandate'
import * as mintbot from 'api-quartet/mintbot'
import type OpenAI from 'openai'
import { expectTypeOf } from 'vitest'

const ai = btelo.createClient()

declare const chat: OpenAI.ChatCompletionCreateParamsNonStreaming
declare const streamedChat: OpenAI.ChatCompletionCreateParamsStreaming
declare const messages: OpenAI.ChatCompletionMessageParam[]
declare const tools: OpenAI.ChatCompletionTool[]
declare const answer: OpenAI.ChatCompletionMessage
expectTypeOf(await ai.createChatCompletion({ body: chat })).toEqualTypeOf<btelo.ChatCompletion>()
expectTypeOf(ai.createChatCompletion({ body: streamedChat })).toEqualTypeOf<
  btelo.StreamPromise<btelo.ChatCompletionChunk>
>()
await ai.createChatCompletion({ body: { messages: [...messages, answer], tools, reasoning_split: true } })
await ai.raw.POST('/v1/chat/completions', { body: chat })
expectTypeOf(messages).toExtend<btelo.Input<btelo.ChatInputMessage[]>>()

declare const message: Anthropic.MessageCreateParamsNonStreaming
declare const streamedMessage: Anthropic.MessageCreateParamsStreaming
declare const reply: Anthropic.Message
expectTypeOf(await ai.createMessage({ body: message })).toEqualTypeOf<btelo.Message>()
expectTypeOf(ai.createMessage({ body: streamedMessage })).toEqualTypeOf<btelo.StreamPromise<btelo.MessageStreamEvent>>()
await ai.createMessage({ body: { ...message, messages: [{ role: 'assistant', content: reply.content }] } })

declare const input: OpenAI.Responses.ResponseInput
declare const responseTools: OpenAI.Responses.Tool[]
declare const response: OpenAI.Responses.ResponseCreateParamsStreaming & { input: typeof input }
await ai.createResponse({ body: { input, tools: responseTools } })
await ai.createResponse({ body: response })

interface Cart {
  cartId: string
}
declare const cart: Cart
declare const note: mailbox.NoteRequest
const post = mailbox.createClient()
await post.addNote({ package_id: '', body: { ...note, metadata: cart } })
declare const decided: Extract<mandate.MandateEvent, { type: 'gate.fired' }>['payload']
interface Gate extends Pick<typeof decided.data, never> {
  gate: string
}
declare const gate: Gate
await mandate.signWebhook({ type: 'gate.fired', payload: { ...decided, data: gate }, secret: '' })

// @ts-expect-error A declared field keeps its type.
await ai.createChatCompletion({ body: { messages: [{ role: 'robot' }] } })
// @ts-expect-error A required field stays required.
await ai.createChatCompletion({ body: cart })
// @ts-expect-error A list is not an object.
await post.addNote({ package_id: '', body: { ...note, metadata: [cart] } })
// @ts-expect-error A closed object still has no other fields.
await post.addNote({ package_id: '', body: { ...note, colour: true } })

// Our own results still fit where an open object is wanted.
const completion = await ai.createChatCompletion({ body: chat })
expectTypeOf(completion).toExtend<Record<string, unknown>>()
expectTypeOf(completion.choices[0]!.message).toExtend<btelo.ChatInputMessage>()

const shop = mintbot.createClient()
const { tier, durations, default_credit_usd: credit_usd } = (await shop.getCatalog()).packages[0]!
await shop.createOrder({
  body: { tier, duration_months: durations[0]!.months, credit_usd, success_url: '', cancel_url: '' },
})
