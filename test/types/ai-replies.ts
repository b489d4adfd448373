import type Anthropic from '@anthropic-ai/sdk'
import type OpenAI from 'openai'

// The least that the official packages' types allow for a reply with thinking, text and a call. The compiler holds
// these to the types, and a test holds the sandbox to these.

const [id, text, model] = ['', '', '']
const call = { name: '', arguments: '' }

export const chatCompletion = {
  id,
  object: 'chat.completion',
  created: 0,
  model,
  choices: [
    {
      index: 0,
      finish_reason: 'tool_calls',
      logprobs: null,
      message: {
        role: 'assistant',
        content: text,
        refusal: null,
        tool_calls: [{ id, type: 'function', function: call }],
      },
    },
  ],
  usage: { prompt_tokens: 0, completion_tokens: 0, total_tokens: 0 },
} satisfies OpenAI.ChatCompletion

const response = {
  id,
  object: 'response',
  created_at: 0,
  model,
  error: null,
  incomplete_details: null,
  instructions: null,
  metadata: null,
  parallel_tool_calls: true,
  temperature: 0,
  top_p: 0,
  tool_choice: 'auto',
  tools: [],
  output_text: text,
  output: [
    { type: 'reasoning', id, summary: [{ type: 'summary_text', text }] },
    {
      type: 'message',
      id,
      role: 'assistant',
      status: 'completed',
      content: [{ type: 'output_text', text, annotations: [] }],
    },
    { type: 'function_call', call_id: id, ...call },
  ],
  usage: {
    input_tokens: 0,
    input_tokens_details: { cached_tokens: 0, cache_write_tokens: 0 },
    output_tokens: 0,
    output_tokens_details: { reasoning_tokens: 0 },
    total_tokens: 0,
  },
} satisfies OpenAI.Responses.Response

const step = { sequence_number: 0, item_id: id, output_index: 0 }

export const responseEvents = [
  { type: 'response.reasoning_summary_part.added', ...step, summary_index: 0, part: { type: 'summary_text', text } },
  { type: 'response.reasoning_summary_text.delta', ...step, summary_index: 0, delta: text },
  {
    type: 'response.content_part.added',
    ...step,
    content_index: 0,
    part: { type: 'output_text', text, annotations: [] },
  },
  { type: 'response.output_text.delta', ...step, content_index: 0, delta: text, logprobs: [] },
  { type: 'response.function_call_arguments.delta', ...step, delta: text },
  { type: 'response.completed', sequence_number: 0, response },
] satisfies OpenAI.Responses.ResponseStreamEvent[]

const ended = { stop_reason: 'tool_use', stop_sequence: null, stop_details: null, container: null } as const
const counts = {
  input_tokens: 0,
  output_tokens: 0,
  cache_creation_input_tokens: 0,
  cache_read_input_tokens: 0,
  output_tokens_details: null,
  server_tool_use: null,
}

export const message = {
  id,
  type: 'message',
  role: 'assistant',
  model,
  ...ended,
  diagnostics: null,
  content: [
    { type: 'thinking', thinking: text, signature: text },
    { type: 'text', text, citations: null },
    { type: 'tool_use', id, name: call.name, input: {}, caller: { type: 'direct' } },
  ],
  usage: { ...counts, cache_creation: null, inference_geo: null, service_tier: null, speed: null },
} satisfies Anthropic.Message

export const messageDelta = { type: 'message_delta', delta: ended, usage: counts } satisfies Anthropic.MessageDeltaEvent
