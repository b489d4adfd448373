import type {
  ChatChunkChoice,
  ChatCompletionChunk,
  ChatCompletionRequest,
  ChatDelta,
  ChatOutputMessage,
} from '../../../../generated/btelo/schemas.js'
import { isRecord, valueAt } from '../../../contract/json.js'
import { Events } from '../../core/reply.js'
import { invalid } from '../errors.js'
import { type Handlers, newId, type State } from '../state.js'
import { unixSeconds } from '../time.js'
import {
  complete,
  type Completion,
  type Ending,
  forcedTool,
  piecesOf,
  type Prompt,
  requirePositiveLimit,
} from './language-model.js'

// Each choice repeats the output, whose size a request can choose through a schema.
const MAX_CHOICES = 8

const FINISH_REASONS: Record<Ending, string> = {
  finished: 'stop',
  stop_sequence: 'stop',
  token_limit: 'length',
  tool_call: 'tool_calls',
}

export const chatHandlers = (state: State) =>
  ({
    createChatCompletion(call) {
      const { body } = call
      const prompt = toPrompt(body)
      const completion = complete(state, call, 'createChatCompletion', prompt)
      const { model, tokens, ending } = completion
      const head = { id: `chatcmpl-${newId(state)}`, created: unixSeconds(state.clock.now()), model }
      const usage = {
        prompt_tokens: tokens.input,
        completion_tokens: tokens.output,
        total_tokens: tokens.input + tokens.output,
      }
      const choices = Array.from({ length: prompt.choices }, (_, index) => ({
        index,
        message: toMessage(state, completion),
        finish_reason: FINISH_REASONS[ending],
      }))
      if (!body.stream) return { ...head, object: 'chat.completion', choices, usage }

      const chunk = (...steps: ChatChunkChoice[]): ChatCompletionChunk => ({
        ...head,
        object: 'chat.completion.chunk',
        choices: steps,
      })
      const chunks = choices.flatMap(({ index, message, finish_reason }) => [
        ...toDeltas(message).map((delta) => chunk({ index, delta, finish_reason: null })),
        chunk({ index, delta: {}, finish_reason }),
      ])
      return new Events(body.stream_options?.include_usage ? [...chunks, { ...chunk(), usage }] : chunks)
    },
  }) satisfies Partial<Handlers>

function toPrompt(body: ChatCompletionRequest): Prompt & { choices: number } {
  const { model, messages, tools = [], tool_choice: choice, response_format: format } = body
  const choices = body.n ?? 1
  if (choices > MAX_CHOICES) throw invalid(`n must be ${MAX_CHOICES} or less.`)
  const offered = tools.map((tool) => ({ name: tool.function?.name, schema: tool.function?.parameters }))
  const mustCall = choice === 'required' || (isRecord(choice) && choice.type === 'function')
  const wantsJson = format?.type === 'json_object' || format?.type === 'json_schema'
  return {
    model,
    choices,
    input: [messages, tools],
    maxTokens: requirePositiveLimit(body.max_completion_tokens ?? body.max_tokens),
    tool: mustCall ? forcedTool(offered, valueAt(choice, '/function/name')) : undefined,
    textSchema: wantsJson ? (valueAt(format, '/json_schema/schema') ?? {}) : undefined,
    stops: [body.stop ?? []].flat(),
  }
}

function toMessage(state: State, { output, toolName: name }: Completion): ChatOutputMessage {
  if (!name) return { role: 'assistant', content: output, refusal: null }
  const call = { id: `call_${newId(state)}`, type: 'function', function: { name, arguments: output } }
  return { role: 'assistant', content: null, refusal: null, tool_calls: [call] }
}

function toDeltas({ role, content, tool_calls: calls }: ChatOutputMessage): ChatDelta[] {
  const call = calls?.[0]
  if (!call?.function) return [{ role, content: '' }, ...piecesOf(content ?? '').map((piece) => ({ content: piece }))]
  return [
    { role, content: null, tool_calls: [{ index: 0, ...call, function: { ...call.function, arguments: '' } }] },
    ...piecesOf(call.function.arguments).map((piece) => ({
      tool_calls: [{ index: 0, function: { arguments: piece } }],
    })),
  ]
}
