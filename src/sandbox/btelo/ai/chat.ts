import type {
  ChatChunkChoice,
  ChatCompletionChunk,
  ChatCompletionRequest,
  ChatDelta,
  ChatOutputMessage,
} from '../../../../generated/btelo/stock/schemas.js'
import { isRecord, own, valueAt } from '../../../util/json.js'
import { invalid } from '../errors.js'
import { type Handlers, newId, type State } from '../state.js'
import { unixSeconds } from '../time.js'
import {
  complete,
  type Completion,
  type Ending,
  type Prompt,
  requirePositiveLimit,
  schemaOf,
} from './language-model.js'
import { piecesOf, toStream } from './streams.js'
import { forcedTool, hasToolBlocks, requireAnsweredCalls, requireShape } from './tool-use.js'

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
    async createChatCompletion(call) {
      const { body } = call
      checkToolUse(body)
      const prompt = toPrompt(body)
      const completion = await complete(state, call, 'createChatCompletion', prompt)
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
        logprobs: null,
      }))
      if (!body.stream) return { ...head, object: 'chat.completion', choices, usage }

      const chunk = (...steps: ChatChunkChoice[]): ChatCompletionChunk => ({
        ...head,
        object: 'chat.completion.chunk',
        choices: steps,
      })
      const chunks = choices.flatMap(({ index, message, finish_reason }) => [
        ...Array.from(toDeltas(message), (delta) => chunk({ index, delta, finish_reason: null })),
        chunk({ index, delta: {}, finish_reason }),
      ])
      if (body.stream_options?.include_usage) chunks.push({ ...chunk(), usage })
      return toStream(chunks, completion.streaming, (message) => ({
        error: { message, type: 'server_error', code: null, param: null },
      }))
    },
  }) satisfies Partial<Handlers>

function checkToolUse({ messages, tools = [], tool_choice: choice }: ChatCompletionRequest): void {
  // In this format, the details of a tool or a choice are in the field that its type names.
  const isNested = (part: Record<string, unknown>): boolean => isRecord(own(part, String(part.type)))
  for (const [position, tool] of tools.entries()) {
    requireShape(isNested(tool), `tools[${position}]`, '{ type: "function", function: { name, parameters } }')
  }
  requireShape(
    !isRecord(choice) || isNested(choice),
    'tool_choice',
    'a word or { type: "function", function: { name } }',
  )

  const turns = messages.map(({ role, content, tool_calls, tool_call_id }, position) => {
    requireShape(
      !hasToolBlocks(content),
      `messages[${position}]`,
      'tool_calls, answered by messages with the role "tool"',
    )
    return role === 'tool' ? { results: [tool_call_id] } : { calls: tool_calls?.map(({ id }) => id) }
  })
  requireAnsweredCalls('messages', turns)
}

function toPrompt(body: ChatCompletionRequest): Prompt & { choices: number } {
  const { model, messages, tools = [], tool_choice: choice, response_format: format } = body
  const choices = body.n ?? 1
  if (choices > MAX_CHOICES) throw invalid(`n must be ${MAX_CHOICES} or less.`)
  const offered = tools.map((tool) => ({ name: tool.function?.name, schema: tool.function?.parameters }))
  const mustCall = choice === 'required' || (isRecord(choice) && choice.type === 'function')
  return {
    model,
    choices,
    input: [messages, tools],
    maxTokens: requirePositiveLimit(body.max_completion_tokens ?? body.max_tokens),
    tool: mustCall ? forcedTool(offered, valueAt(choice, '/function/name')) : undefined,
    textSchema: schemaOf(format, '/json_schema/schema'),
    stops: [body.stop ?? []].flat(),
  }
}

function toMessage(state: State, { thinking, text, toolCalls }: Completion): ChatOutputMessage {
  const calls = toolCalls.map((call) => ({ id: `call_${newId(state)}`, type: 'function', function: call }))
  return {
    role: 'assistant',
    content: text || calls.length === 0 ? text : null,
    refusal: null,
    ...(thinking && { reasoning_content: thinking }),
    ...(calls.length > 0 && { tool_calls: calls }),
  }
}

function* toDeltas({ role, content, reasoning_content, tool_calls }: ChatOutputMessage): Iterable<ChatDelta> {
  yield { role, content: content === null ? null : '' }
  for (const piece of piecesOf(reasoning_content ?? '')) yield { reasoning_content: piece }
  for (const piece of piecesOf(content ?? '')) yield { content: piece }
  for (const [index, { function: called, ...call }] of (tool_calls ?? []).entries()) {
    yield { tool_calls: [{ index, ...call, function: { ...called, arguments: '' } }] }
    for (const piece of piecesOf(called?.arguments ?? ''))
      yield { tool_calls: [{ index, function: { arguments: piece } }] }
  }
}
