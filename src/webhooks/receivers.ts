// Reading a request's body and writing the reply, for each kind of server: web, node:http and Fastify.

import { UsageError } from '../errors.js'
import { concatBytes } from '../util/bytes.js'
import { readBodyOf } from '../util/read-body.js'
import { isRawBody, type RawBody, toBytes } from './inputs.js'

/** A request that a framework has wrapped or read. Its bytes are in `rawBody` or `body`, if a parser kept them. */
interface FrameworkRequest {
  method?: string | undefined
  headers: Record<string, string | string[] | undefined>
  rawBody?: unknown
  body?: unknown
}

/** The part of node:http's IncomingMessage that the handler uses. */
export interface NodeRequest extends FrameworkRequest, AsyncIterable<unknown> {
  readableEnded?: boolean
}

export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown
  end(body: string): unknown
}

export interface FastifyRequest extends FrameworkRequest {
  raw: NodeRequest
}

export interface FastifyReply {
  code(status: number): unknown
  headers(values: Record<string, string>): unknown
  send(body: string): unknown
}

export interface HandlerReply {
  status: number
  text: string
  headers?: Record<string, string>
}

const PLAIN_TEXT = { 'content-type': 'text/plain; charset=utf-8' }

/** Gives undefined for a body above the limit, as `readNodeBody` does. */
export async function readWebBody(request: Request, limit: number): Promise<RawBody | undefined> {
  if (request.bodyUsed) throw new UsageError('The body was read before the webhook handler, which needs its raw bytes.')
  const { bytes, complete } = await readBodyOf(request, limit)
  return complete ? bytes : undefined
}

export async function readNodeBody(request: NodeRequest | FastifyRequest, limit: number): Promise<RawBody | undefined> {
  const stream = Symbol.asyncIterator in request ? request : request.raw
  const kept = [request.rawBody, stream.rawBody, request.body].find(isRawBody)
  if (kept !== undefined || stream.readableEnded) {
    const bytes = toBytes(kept)
    return bytes.length <= limit ? bytes : undefined
  }
  const chunks: Uint8Array[] = []
  // This is no for-await loop, because leaving one would destroy the socket before the 413 is written.
  const iterator = stream[Symbol.asyncIterator]()
  for (let length = 0; length <= limit;) {
    const step = await iterator.next()
    if (step.done) return concatBytes(chunks)
    const chunk = toBytes(step.value)
    chunks.push(chunk)
    length += chunk.length
  }
  return undefined
}

export function toResponse({ status, text, headers }: HandlerReply): Response {
  return new Response(text, { status, headers: { ...PLAIN_TEXT, ...headers } })
}

export async function writeReply(response: NodeResponse | FastifyReply, reply: HandlerReply): Promise<void> {
  const { status, text } = reply
  // The rest of an oversized body is never read, so the connection cannot serve another request.
  const headers = { ...PLAIN_TEXT, ...reply.headers, ...(status === 413 && { connection: 'close' }) }
  if ('writeHead' in response) {
    response.writeHead(status, headers)
    response.end(text)
    return
  }
  response.code(status)
  response.headers(headers)
  // Fastify replies by itself if a handler resolves before the reply has gone out.
  await response.send(text)
}
