// Compiled, never run.

import { createServer, type IncomingMessage } from 'node:http'
import * as mailbox from 'api-quartet/mailbox'
import * as mandate from 'api-quartet/mandate'
import * as mintbot from 'api-quartet/mintbot'
import express from 'express'
import { Hono } from 'hono'
import { expectTypeOf } from 'vitest'

declare const incoming: IncomingMessage
const secret = ''
const delivery = { body: Buffer.of(), headers: incoming.headers, secret }

const event = await mintbot.verifyWebhook(delivery)
if (event.type === 'order.paid') expectTypeOf(event.payload).toEqualTypeOf<mintbot.OrderPaidEvent>()
if (event.type === 'unknown') expectTypeOf(event.payload).toBeUnknown()
expectTypeOf<'order.payed'>().not.toExtend<typeof event.type>()

const letter = await mailbox.verifyWebhook({ body: '', headers: new Headers(), secret: [secret, secret] })
if (letter.type === 'mail.mailed') expectTypeOf(letter.payload).toEqualTypeOf<mailbox.MailEvent>()
const alarm = await mandate.verifyWebhook(delivery)
if (alarm.type === 'gate.fired') expectTypeOf(alarm.payload).toEqualTypeOf<mandate.GateFiredEvent>()

// @ts-expect-error A parsed body cannot be verified.
await mintbot.verifyWebhook({ ...delivery, body: { id: 1 } })
// @ts-expect-error A known type needs its own payload.
await mintbot.signWebhook({ type: 'agent.ready', payload: {}, secret })
await mintbot.signWebhook({ type: 'agent.invented', payload: { size: 1 }, secret })
// @ts-expect-error There is no such event.
mintbot.createWebhookHandler({ secret, on: { 'order.payed': () => {} } })

const handler = mintbot.createWebhookHandler({
  secret,
  on: { 'agent.ready': ({ payload }) => expectTypeOf(payload).toEqualTypeOf<mintbot.AgentReadyEvent>() },
})
createServer(handler)
express().post('/hook', express.raw(), handler)
new Hono().post('/hook', (c) => handler(c.req.raw))

// Next.js checks a route's export by assignment, and by the parameters and result of its last overload.
type NextRoute = (request: Request & { nextUrl: URL }, context: { params: Promise<object> }) => Promise<Response>
export const POST: NextRoute = handler
expectTypeOf<Parameters<typeof handler>>().toEqualTypeOf<[request: Request]>()
expectTypeOf<ReturnType<typeof handler>>().toEqualTypeOf<Promise<Response>>()
