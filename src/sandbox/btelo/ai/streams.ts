import { Events } from '../../core/reply.js'
import type { AiStreaming } from '../state.js'

const PIECES_PER_TEXT = 16
const FAILURE = 'The stream failed, as queueAiReply asked.'

/** Cuts a text into the deltas of a stream. */
export function piecesOf(text: string): string[] {
  const characters = [...text]
  const size = Math.ceil(characters.length / PIECES_PER_TEXT)
  const pieces: string[] = []
  for (let at = 0; at < characters.length; at += size) pieces.push(characters.slice(at, at + size).join(''))
  return pieces
}

/** Paces or breaks a stream as its reply was scripted. `toError` makes the format's error event. */
export function toStream<Event>(
  events: readonly Event[],
  { chunkDelayMs: delayMs, cutAfterChunks, errorAfterChunks }: AiStreaming,
  toError: (message: string, position: number) => object,
): Events<Event> {
  // The last event is always held back, or a high count would let the stream succeed.
  const sent = events.slice(0, -1).slice(0, cutAfterChunks ?? errorAfterChunks)
  if (cutAfterChunks !== undefined) return new Events(sent, { delayMs, isCut: true })
  if (errorAfterChunks !== undefined) return new Events(sent, { delayMs, error: toError(FAILURE, sent.length) })
  return new Events(events, { delayMs })
}
