import * as v from 'valibot'
import { UsageError } from '../../../errors.js'
import { isRecord } from '../../../util/json.js'
import type { AiStreaming, State, StoredAiReply } from '../state.js'

/** What the model is to answer. The three stream options do nothing to a call that is not streamed. */
export interface AiReply extends AiStreaming {
  text?: string
  /** The reasoning that comes before the text. */
  thinking?: string
  /** `arguments` is `{}` by default. A string is sent as it is, and need not be valid JSON. */
  toolCalls?: readonly { name: string; arguments?: object | string }[]
}

const MAX_DELAY_MS = 600_000

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0))
const toolCall = v.strictObject({
  name: v.pipe(v.string(), v.nonEmpty()),
  arguments: v.optional(v.custom<object | string>(isArguments, 'Expected an object, or its JSON text.')),
})

export const aiReply = v.pipe(
  v.strictObject({
    text: v.optional(v.string()),
    thinking: v.optional(v.string()),
    toolCalls: v.optional(v.array(toolCall)),
    chunkDelayMs: v.optional(v.pipe(count, v.maxValue(MAX_DELAY_MS))),
    cutAfterChunks: v.optional(count),
    errorAfterChunks: v.optional(count),
  }),
  v.check(
    (reply) => reply.cutAfterChunks === undefined || reply.errorAfterChunks === undefined,
    'Give cutAfterChunks or errorAfterChunks, but not both.',
  ),
)

export function queueReply(state: State, { text, thinking, toolCalls, ...streaming }: AiReply): void {
  const calls = toolCalls?.map(({ name, arguments: given = {} }) => ({ name, arguments: toJsonText(name, given) }))
  const isScripted = [text, thinking, calls].some((each) => each !== undefined)
  const output = isScripted ? { text: text ?? '', thinking: thinking ?? '', toolCalls: calls ?? [] } : null
  state.aiReplies.insert({ id: state.ids.hex(16), output, streaming })
}

export function nextReply({ aiReplies }: State): Readonly<StoredAiReply> | undefined {
  return aiReplies.where().oldest(1)[0]
}

function isArguments(value: unknown): boolean {
  return typeof value === 'string' || isRecord(value)
}

function toJsonText(tool: string, given: object | string): string {
  try {
    return typeof given === 'string' ? given : JSON.stringify(given)
  } catch (error) {
    throw new UsageError(`The arguments for ${tool} cannot be written as JSON. ${(error as Error).message}`)
  }
}
