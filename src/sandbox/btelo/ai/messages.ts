import { createHash } from 'node:crypto'
import type {
  ContentBlock,
  ContentBlockDelta,
  Message,
  MessageRequest,
  MessageStreamEvent,
} from '../../../../generated/btelo/stock/schemas.js'
import { isRecord, parseJson, valueAt } from '../../../util/json.js'
import { Refusal } from '../../core/refusal.js'
import { type Handlers, newId, type State } from '../state.js'
import { complete, type Completion, type Ending, type Prompt, schemaOf } from './language-model.js'
import { piecesOf, toStream } from './streams.js'
import { forcedTool, requireAnsweredCalls, requireShape } from './tool-use.js'

/** A content block: complete for a plain reply, and empty with its deltas for a stream. */
interface Block {
  whole: ContentBlock
  empty: ContentBlock
  deltas: ContentBlockDelta[]
}

const STOP_REASONS: Record<Ending, string> = {
  finished: 'end_turn',
  stop_sequence: 'stop_sequence',
  token_limit: 'max_tokens',
  tool_call: 'tool_use',
}

export const messageHandlers = (state: State) =>
  ({
    async createMessage(call) {
      refuseThread(call.body)
      checkToolUse(call.body)
      const completion = await complete(state, call, 'createMessage', toPrompt(call.body))
      const { model, ending, stop, tokens } = completion
      const blocks = [...toBlocks(state, completion)]
      const ended = { stop_reason: STOP_REASONS[ending], stop_sequence: stop, stop_details: null, container: null }
      const counts = {
        input_tokens: tokens.input,
        output_tokens: tokens.output,
        cache_creation_input_tokens: 0,
        cache_read_input_tokens: 0,
        output_tokens_details: null,
        server_tool_use: null,
      }
      const usage = { ...counts, cache_creation: null, service_tier: null, speed: null, inference_geo: null }
      const message: Message = {
        id: `msg_${newId(state)}`,
        type: 'message',
        role: 'assistant',
        model,
        content: blocks.map(({ whole }) => whole),
        ...ended,
        diagnostics: null,
        usage,
      }
      if (!call.body.stream) return message

      const unfinished = { content: [], stop_reason: null, stop_sequence: null, usage: { ...usage, output_tokens: 0 } }
      const events: MessageStreamEvent[] = [
        { type: 'message_start', message: { ...message, ...unfinished } },
        ...blocks.flatMap(toEvents),
        { type: 'message_delta', delta: ended, usage: counts },
        { type: 'message_stop' },
      ]
      return toStream(events, completion.streaming, (text) => ({
        type: 'error',
        error: { type: 'api_error', message: text },
      }))
    },
  }) satisfies Partial<Handlers>

/** On this refusal, the Anthropic package's tool runner sends the whole conversation instead. */
function refuseThread({ thread }: MessageRequest): void {
  if (!thread) return
  const fields = { details: { error_code: 'thread_unsupported_request', unsupported: ['thread'] } }
  throw new Refusal(400, 'No conversation is kept between calls. Leave out thread, and send every message.', { fields })
}

function checkToolUse({ messages, tools = [], tool_choice: choice }: MessageRequest): void {
  for (const [position, { type = 'custom', name, input_schema }] of tools.entries()) {
    // Any other type is one of Anthropic's own tools, which have no schema.
    const isRight = type === 'custom' || type === null ? !!name && !!input_schema : type !== 'function'
    requireShape(isRight, `tools[${position}]`, '{ name, input_schema }')
  }
  const isChoice = choice?.type === 'tool' ? !!choice.name : ['auto', 'any', 'none'].includes(choice?.type ?? 'auto')
  requireShape(isChoice, 'tool_choice', '{ type: "auto" | "any" | "none" } or { type: "tool", name }')

  const turns = messages.map(({ content, tool_calls }, position) => {
    const blocks = Array.isArray(content) ? content : []
    const isRight = !tool_calls && !blocks.some(({ type }) => type.startsWith('function_call'))
    requireShape(isRight, `messages[${position}]`, 'content with tool_use and tool_result blocks')
    return {
      calls: blocks.filter(({ type }) => type === 'tool_use').map(({ id }) => id),
      results: blocks.filter(({ type }) => type === 'tool_result').map(({ tool_use_id: id }) => id),
    }
  })
  requireAnsweredCalls('messages', turns)
}

function toPrompt(body: MessageRequest): Prompt {
  const { model, system, messages, tools = [], tool_choice: choice } = body
  const offered = tools.map(({ name, input_schema: schema }) => ({ name, schema }))
  const mustCall = choice?.type === 'any' || choice?.type === 'tool'
  return {
    model,
    input: [system, messages, tools],
    maxTokens: body.max_tokens,
    tool: mustCall ? forcedTool(offered, choice.name) : undefined,
    // `output_format` is the name that the field had as a beta.
    textSchema: schemaOf(valueAt(body.output_config, '/format') ?? body.output_format, '/schema'),
    stops: body.stop_sequences,
  }
}

function* toBlocks(state: State, { thinking, text, toolCalls }: Completion): Iterable<Block> {
  if (thinking) {
    const signature = createHash('sha256').update(thinking).digest('base64')
    const pieces = piecesOf(thinking).map((piece) => ({ type: 'thinking_delta', thinking: piece }) as const)
    yield {
      whole: { type: 'thinking', thinking, signature },
      empty: { type: 'thinking', thinking: '', signature: '' },
      deltas: [...pieces, { type: 'signature_delta', signature }],
    }
  }
  if (text) {
    const empty = { type: 'text', text: '', citations: null } as const
    const deltas = piecesOf(text).map((piece) => ({ type: 'text_delta', text: piece }) as const)
    yield { whole: { ...empty, text }, empty, deltas }
  }
  for (const { name, arguments: json } of toolCalls) {
    const empty = {
      type: 'tool_use',
      id: `toolu_${newId(state)}`,
      name,
      input: {},
      caller: { type: 'direct' },
    } as const
    const deltas = piecesOf(json).map((piece) => ({ type: 'input_json_delta', partial_json: piece }) as const)
    // Only a stream can carry arguments that are not an object.
    const input = parseJson(json)
    yield { whole: isRecord(input) ? { ...empty, input } : empty, empty, deltas }
  }
}

function toEvents({ empty, deltas }: Block, index: number): MessageStreamEvent[] {
  return [
    { type: 'content_block_start', index, content_block: empty },
    ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta }) as const),
    { type: 'content_block_stop', index },
  ]
}
