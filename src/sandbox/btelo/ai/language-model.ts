import { figures } from '../../../../generated/btelo/contract.js'
import { isRecord, valueAt } from '../../../util/json.js'
import { invalid } from '../errors.js'
import { placeholderText } from '../placeholders/text.js'
import type { AiOutput, AiStreaming, State } from '../state.js'
import { type Bill, charge, type MeteredCall } from './meter.js'
import { DEFAULT_CHAT_MODEL, findPrice } from './prices.js'
import { nextReply } from './script.js'
import { CHARACTERS_PER_TOKEN, countInput, countTokens } from './tokens.js'
import type { Tool } from './tool-use.js'

// One stand-in for a model, behind all three text APIs.

export interface Prompt {
  model: string | undefined
  /** All that the model would read. Only its size counts. */
  input: unknown
  maxTokens: number | null | undefined
  /** The tool that the request obliges the model to call. */
  tool?: Tool | undefined
  /** The JSON Schema that the text has to meet. */
  textSchema?: unknown
  stops?: readonly string[] | undefined
  choices?: number
}

export type Ending = 'finished' | 'token_limit' | 'stop_sequence' | 'tool_call'

interface EndedOutput extends AiOutput {
  ending: Ending
  stop: string | null
}

export interface Completion extends EndedOutput {
  model: string
  tokens: { input: number; output: number }
  streaming: AiStreaming
}

/** Answers a prompt with the next queued reply or a placeholder, and charges for the tokens. */
export async function complete(
  state: State,
  call: MeteredCall,
  operation: Bill['operation'],
  prompt: Prompt,
): Promise<Completion> {
  const { model, ...rates } = findPrice(state, 'chat', { model: prompt.model || DEFAULT_CHAT_MODEL })
  const wantsJson = prompt.tool !== undefined || prompt.textSchema !== undefined
  const json = wantsJson ? await import('../placeholders/json.js') : undefined

  // Nothing is awaited from here on, so two calls cannot take the same reply.
  const reply = nextReply(state)
  const output = endOutput(reply?.output ?? improvise(prompt, json?.placeholderJson), prompt)
  const written = output.thinking + output.text + output.toolCalls.map((each) => each.arguments).join('')
  const tokens = { input: countInput(prompt.input), output: countTokens(written) * (prompt.choices ?? 1) }
  const credits = (tokens.input * rates.input_per_1k + tokens.output * rates.output_per_1k) / figures.tokensPerPriceUnit
  charge(state, call, { operation, model, tokens, credits })
  if (reply) state.aiReplies.delete(reply)
  return { ...output, model, tokens, streaming: reply?.streaming ?? {} }
}

/** The schema that a request's format asks for. `pointer` says where in the format it is. */
export function schemaOf(format: unknown, pointer: string): unknown {
  const type = valueAt(format, '/type')
  return type === 'json_object' || type === 'json_schema' ? (valueAt(format, pointer) ?? {}) : undefined
}

/** Anthropic's format allows a limit of zero, but OpenAI's formats do not. */
export function requirePositiveLimit(limit: number | null | undefined): number | null | undefined {
  if ((limit ?? 1) < 1) throw invalid('The limit on output tokens must be 1 or more.')
  return limit
}

function improvise({ tool, textSchema }: Prompt, toJson?: (schema: Record<string, unknown>) => string): AiOutput {
  if (!toJson) return { thinking: '', text: placeholderText('reply'), toolCalls: [] }
  const schema = tool ? tool.schema : textSchema
  const json = toJson(isRecord(schema) && Object.keys(schema).length > 0 ? schema : { type: 'object' })
  if (!tool) return { thinking: '', text: json, toolCalls: [] }
  return { thinking: '', text: '', toolCalls: [{ name: tool.name, arguments: json }] }
}

/** Ends an output where the token limit or a stop sequence would end a model's. */
function endOutput(whole: AiOutput, { stops = [], maxTokens }: Prompt): EndedOutput {
  let room = (maxTokens ?? Infinity) * CHARACTERS_PER_TOKEN
  function fit(text: string): string {
    const fitting = text.length <= room ? text : text.slice(0, Math.max(0, room)).replace(/\p{Surrogate}$/u, '')
    room -= text.length
    return fitting
  }

  const [thinking, text] = [fit(whole.thinking), fit(whole.text)]
  const [stop] = stops.filter((each) => each && text.includes(each)).sort((a, b) => text.indexOf(a) - text.indexOf(b))
  if (stop) return { thinking, text: text.slice(0, text.indexOf(stop)), toolCalls: [], ending: 'stop_sequence', stop }

  // A partial tool call is useless, so one that does not fit is left out.
  const toolCalls = whole.toolCalls.filter((call) => fit(call.arguments) === call.arguments)
  const ending = room < 0 ? 'token_limit' : toolCalls.length > 0 ? 'tool_call' : 'finished'
  return { thinking, text, toolCalls, ending, stop: null }
}
