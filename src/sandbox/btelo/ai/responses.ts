import type {
  ModelResponse,
  ResponseOutputItem,
  ResponseOutputPart,
  ResponseRequest,
  ResponseStreamEvent,
} from '../../../../generated/btelo/stock/schemas.js'
import { isRecord, valueAt } from '../../../util/json.js'
import { type Handlers, newId, type State } from '../state.js'
import { unixSeconds } from '../time.js'
import { complete, type Completion, type Prompt, requirePositiveLimit, schemaOf } from './language-model.js'
import { piecesOf, toStream } from './streams.js'
import { countTokens } from './tokens.js'
import { forcedTool, hasToolBlocks, requireAnsweredCalls, requireShape } from './tool-use.js'

/** An output item: complete, empty, and the stream events that lead from one to the other. */
interface Item {
  whole: ResponseOutputItem
  empty: ResponseOutputItem
  steps: ResponseStreamEvent[]
}

export const responseHandlers = (state: State) =>
  ({
    async createResponse(call) {
      checkToolUse(call.body)
      const completion = await complete(state, call, 'createResponse', toPrompt(call.body))
      const { model, tokens } = completion
      const status = completion.ending === 'token_limit' ? 'incomplete' : 'completed'
      const items = [...toItems(state, completion)]
      const started: ModelResponse = {
        id: `resp_${newId(state)}`,
        object: 'response',
        created_at: unixSeconds(state.clock.now()),
        model,
        status: 'in_progress',
        output: [],
        output_text: '',
        usage: null,
        error: null,
        incomplete_details: null,
        ...settingsOf(call.body),
      }
      const ended: ModelResponse = {
        ...started,
        status,
        output: items.map(({ whole }) => whole),
        output_text: completion.text,
        usage: {
          input_tokens: tokens.input,
          input_tokens_details: { cached_tokens: 0, cache_write_tokens: 0 },
          output_tokens: tokens.output,
          output_tokens_details: { reasoning_tokens: countTokens(completion.thinking) },
          total_tokens: tokens.input + tokens.output,
        },
        incomplete_details: status === 'incomplete' ? { reason: 'max_output_tokens' } : null,
      }

      const events: ResponseStreamEvent[] = [
        { type: 'response.created', response: started },
        ...items.flatMap(toEvents),
        { type: `response.${status}`, response: ended },
      ]
      const numbered = events.map((event, position) => ({ ...event, sequence_number: position }))
      return toStream(numbered, completion.streaming, (message, position) => {
        const failure = { code: 'server_error', message, param: null }
        // The openai package's types have the fields at the top level, but it throws only for an event with `error`.
        return { type: 'error', sequence_number: position, ...failure, error: { type: 'server_error', ...failure } }
      })
    },
  }) satisfies Partial<Handlers>

function checkToolUse({ input, tools = [], tool_choice: choice }: ResponseRequest): void {
  for (const [position, { type, name, input_schema }] of tools.entries()) {
    const isRight = !input_schema && (type !== 'function' || !!name)
    requireShape(isRight, `tools[${position}]`, '{ type: "function", name, parameters }')
  }
  if (isRecord(choice)) {
    const isAnthropics = ['auto', 'any', 'none', 'tool'].includes(String(choice.type))
    const isRight = choice.type === 'function' ? !!choice.name : !isAnthropics
    requireShape(isRight, 'tool_choice', 'a word or { type: "function", name }')
  }

  const turns = (Array.isArray(input) ? input : []).map(({ type, role, content, call_id, tool_calls }, position) => {
    const isRight = role !== 'tool' && !tool_calls && !hasToolBlocks([{ type }]) && !hasToolBlocks(content)
    requireShape(isRight, `input[${position}]`, 'function_call and function_call_output items')
    if (type === 'function_call') return { calls: [call_id] }
    return type === 'function_call_output' ? { results: [call_id] } : {}
  })
  requireAnsweredCalls('input', turns)
}

function toPrompt(body: ResponseRequest): Prompt {
  const { model, instructions, input, tools = [], tool_choice: choice } = body
  const offered = tools.map(({ name, parameters: schema }) => ({ name, schema }))
  const mustCall = choice === 'required' || (isRecord(choice) && choice.type === 'function')
  return {
    model,
    input: [instructions, input, tools],
    maxTokens: requirePositiveLimit(body.max_output_tokens),
    tool: mustCall ? forcedTool(offered, valueAt(choice, '/name')) : undefined,
    textSchema: schemaOf(valueAt(body.text, '/format'), '/schema'),
  }
}

/** What a response repeats of its request, with OpenAI's defaults. */
function settingsOf(body: ResponseRequest): Partial<ModelResponse> {
  return {
    instructions: body.instructions ?? null,
    tools: body.tools ?? [],
    tool_choice: body.tool_choice ?? 'auto',
    parallel_tool_calls: body.parallel_tool_calls ?? true,
    temperature: body.temperature ?? 1,
    top_p: body.top_p ?? 1,
    metadata: isRecord(body.metadata) ? body.metadata : null,
  }
}

function* toItems(state: State, { thinking, text, toolCalls, ending }: Completion): Iterable<Item> {
  if (thinking) yield toReasoning(`rs_${newId(state)}`, thinking)
  if (text || toolCalls.length === 0) {
    const empty = { type: 'message' as const, id: `msg_${newId(state)}`, role: 'assistant' as const, content: [] }
    const steps: ResponseStreamEvent[] = [
      // btelo does not name this event, but the openai package cannot assemble the text without it.
      { type: 'response.content_part.added', content_index: 0, part: textPart('') },
      ...piecesOf(text).map((delta): ResponseStreamEvent => ({
        type: 'response.output_text.delta',
        content_index: 0,
        delta,
        logprobs: [],
      })),
    ]
    const status = ending === 'token_limit' ? 'incomplete' : 'completed'
    yield { whole: { ...empty, status, content: [textPart(text)] }, empty, steps }
  }
  for (const { name, arguments: json } of toolCalls) {
    const id = newId(state)
    const empty = { type: 'function_call', id: `fc_${id}`, call_id: `call_${id}`, name, arguments: '' } as const
    const steps = piecesOf(json).map((delta) => ({ type: 'response.function_call_arguments.delta', delta }) as const)
    yield { whole: { ...empty, status: 'completed', arguments: json }, empty, steps }
  }
}

/** btelo does not document reasoning items, so the spec lacks them and their events. Its unions allow unknown types. */
function toReasoning(id: string, text: string): Item {
  const empty = { type: 'reasoning', id, summary: [] }
  const steps = [
    { type: 'response.reasoning_summary_part.added', summary_index: 0, part: { type: 'summary_text', text: '' } },
    ...piecesOf(text).map((delta) => ({ type: 'response.reasoning_summary_text.delta', summary_index: 0, delta })),
  ]
  const whole = { ...empty, status: 'completed', summary: [{ type: 'summary_text', text }] }
  return { whole, empty, steps } as unknown as Item
}

function toEvents({ whole, empty, steps }: Item, output_index: number): ResponseStreamEvent[] {
  return [
    { type: 'response.output_item.added', output_index, item: { ...empty, status: 'in_progress' } },
    ...steps.map((step) => ({ ...step, item_id: whole.id, output_index })),
    { type: 'response.output_item.done', output_index, item: whole },
  ]
}

function textPart(text: string): ResponseOutputPart {
  return { type: 'output_text', text, annotations: [] }
}
