import type { Bytes } from './bytes.js'

export interface ChunkReader {
  /** Gives undefined at the end. */
  read(): Promise<Uint8Array | undefined>
  /** Nothing to await: cancelling a cloned response's body would hang until the clone is cancelled too. */
  cancel(): void
}

/** A request or a response, of any implementation of fetch. */
interface Message {
  body?: unknown
  arrayBuffer?(): Promise<ArrayBuffer>
  text?(): Promise<string>
}

interface NodeStream extends AsyncIterable<Uint8Array | string> {
  destroy?(): void
}

/** Reads a web stream, the Node stream that node-fetch has in its place, or a polyfill's body that has no stream. */
export function openBody(message: Message): ChunkReader {
  const body = message.body as Partial<ReadableStream<Uint8Array>> | null | undefined
  const reader = body?.getReader?.()
  if (reader)
    return { read: async () => (await reader.read()).value, cancel: () => void reader.cancel().catch(() => {}) }

  const stream: NodeStream = body?.[Symbol.asyncIterator] ? (body as NodeStream) : asOneChunk(message)
  const chunks = stream[Symbol.asyncIterator]()
  return {
    async read() {
      const chunk = (await chunks.next()).value as Uint8Array | string | undefined
      return typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk
    },
    cancel: () => stream.destroy?.(),
  }
}

async function* asOneChunk(message: Message): AsyncGenerator<Uint8Array | string> {
  yield message.arrayBuffer ? new Uint8Array(await message.arrayBuffer()) : ((await message.text?.()) ?? '')
}

/** Reads a body up to a limit. If there is more, `complete` is false and the rest is cancelled. */
export async function readBodyOf(message: Message, limit: number): Promise<{ bytes: Bytes; complete: boolean }> {
  const reader = openBody(message)
  // One buffer that doubles: a list of tiny chunks would fill the heap long before the limit.
  let buffer = new Uint8Array()
  let length = 0
  for (let chunk; (chunk = await reader.read()); length += chunk.length) {
    const needed = length + chunk.length
    if (needed > buffer.length) {
      const larger = new Uint8Array(Math.min(Math.max(needed, length * 2), limit))
      larger.set(buffer)
      buffer = larger
    }
    buffer.set(needed > limit ? chunk.subarray(0, limit - length) : chunk, length)
    if (needed > limit) {
      reader.cancel()
      return { bytes: buffer, complete: false }
    }
  }
  return { bytes: length < buffer.length ? buffer.slice(0, length) : buffer, complete: true }
}
