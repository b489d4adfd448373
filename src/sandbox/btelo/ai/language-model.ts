import { figures } from '../../../../generated/btelo/contract.js'
import { invalid } from '../errors.js'
import { placeholderJson, placeholderText } from '../placeholders/text.js'
import type { State } from '../state.js'
import { type Bill, charge, type MeteredCall } from './meter.js'
import { DEFAULT_CHAT_MODEL, findPrice } from './prices.js'

// One stand-in for a model, behind all three wire formats.

const CHARACTERS_PER_TOKEN = 4
const PIECES_PER_STREAM = 16

export interface Tool {
  name: string | undefined
  schema: unknown
}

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

export interface Completion {
  model: string
  /** The text or, with `toolName`, the call's arguments as JSON. */
  output: string
  toolName: string | undefined
  ending: Ending
  stop: string | null
  tokens: { input: number; output: number }
}

/** Answers a prompt, and charges for the tokens. */
export function complete(state: State, call: MeteredCall, operation: Bill['operation'], prompt: Prompt): Completion {
  const { model, ...rates } = findPrice(state, 'chat', { model: prompt.model || DEFAULT_CHAT_MODEL })
  const answer = answerTo(prompt)
  const input = countTokens(JSON.stringify(prompt.input))
  const tokens = { input, output: countTokens(answer.output) * (prompt.choices ?? 1) }
  const credits = (input * rates.input_per_1k + tokens.output * rates.output_per_1k) / figures.tokensPerPriceUnit
  charge(state, call, { operation, model, tokens, credits })
  return { ...answer, model, tokens }
}

/** The tool that a request forces: the one named or, without a name, the first. */
export function forcedTool(tools: readonly Tool[], name: unknown): Tool {
  const tool = tools.find((each) => each.name && (name === undefined || each.name === name))
  if (!tool) throw invalid('tool_choice asks for a tool that is not among the tools.')
  return tool
}

/** Cuts an output into the deltas of a stream. */
export function piecesOf(output: string): string[] {
  const characters = [...output]
  const size = Math.ceil(characters.length / PIECES_PER_STREAM)
  const pieces: string[] = []
  for (let at = 0; at < characters.length; at += size) pieces.push(characters.slice(at, at + size).join(''))
  return pieces
}

/** OpenAI's formats have no use for a limit of zero, as Anthropic's has. */
export function requirePositiveLimit(limit: number | null | undefined): number | null | undefined {
  if ((limit ?? 1) < 1) throw invalid('The limit on output tokens must be 1 or more.')
  return limit
}

function answerTo({ tool, textSchema, stops = [], maxTokens }: Prompt): Omit<Completion, 'model' | 'tokens'> {
  const room = (maxTokens ?? Infinity) * CHARACTERS_PER_TOKEN
  if (tool) {
    const output = placeholderJson(tool.schema)
    // Half a call is of no use to anyone, so one that does not fit is left out.
    if (output.length <= room) return { output, toolName: tool.name, ending: 'tool_call', stop: null }
    return { output: '', toolName: undefined, ending: 'token_limit', stop: null }
  }

  const whole = textSchema === undefined ? placeholderText('reply') : placeholderJson(textSchema)
  const text = whole.slice(0, room)
  const [stop] = stops.filter((each) => each && text.includes(each)).sort((a, b) => text.indexOf(a) - text.indexOf(b))
  if (stop) return { output: text.slice(0, text.indexOf(stop)), toolName: undefined, ending: 'stop_sequence', stop }
  return { output: text, toolName: undefined, ending: text === whole ? 'finished' : 'token_limit', stop: null }
}

function countTokens(text: string): number {
  return Math.ceil(text.length / CHARACTERS_PER_TOKEN)
}
