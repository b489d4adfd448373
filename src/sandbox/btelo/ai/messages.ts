import type {
  Message,
  MessageRequest,
  MessageStreamEvent,
  TextBlock,
  ToolUseBlock,
} from '../../../../generated/btelo/schemas.js'
import { Events } from '../../core/reply.js'
import { type Handlers, newId, type State } from '../state.js'
import { complete, type Completion, type Ending, forcedTool, piecesOf, type Prompt } from './language-model.js'

type Block = TextBlock | ToolUseBlock

const STOP_REASONS: Record<Ending, string> = {
  finished: 'end_turn',
  stop_sequence: 'stop_sequence',
  token_limit: 'max_tokens',
  tool_call: 'tool_use',
}

export const messageHandlers = (state: State) =>
  ({
    createMessage(call) {
      const completion = complete(state, call, 'createMessage', toPrompt(call.body))
      const { model, output, ending, stop, tokens } = completion
      const content = output ? [toBlock(state, completion)] : []
      const ended = { stop_reason: STOP_REASONS[ending], stop_sequence: stop }
      const usage = { input_tokens: tokens.input, output_tokens: tokens.output }
      const id = `msg_${newId(state)}`
      const message: Message = { id, type: 'message', role: 'assistant', model, content, ...ended, usage }
      if (!call.body.stream) return message

      const unfinished = { content: [], stop_reason: null, stop_sequence: null, usage: { ...usage, output_tokens: 0 } }
      return new Events<MessageStreamEvent>([
        { type: 'message_start', message: { ...message, ...unfinished } },
        ...content.flatMap((block, index) => blockEvents(block, index, output)),
        { type: 'message_delta', delta: ended, usage },
        { type: 'message_stop' },
      ])
    },
  }) satisfies Partial<Handlers>

function toPrompt(body: MessageRequest): Prompt {
  const { model, system, messages, tools = [], tool_choice: choice } = body
  const offered = tools.map(({ name, input_schema: schema }) => ({ name, schema }))
  const mustCall = choice?.type === 'any' || choice?.type === 'tool'
  return {
    model,
    input: [system, messages, tools],
    maxTokens: body.max_tokens,
    tool: mustCall ? forcedTool(offered, choice.name) : undefined,
    stops: body.stop_sequences,
  }
}

function toBlock(state: State, { output, toolName: name }: Completion): Block {
  if (!name) return { type: 'text', text: output }
  return { type: 'tool_use', id: `toolu_${newId(state)}`, name, input: JSON.parse(output) as ToolUseBlock['input'] }
}

function blockEvents(block: Block, index: number, output: string): MessageStreamEvent[] {
  const isText = block.type === 'text'
  return [
    { type: 'content_block_start', index, content_block: isText ? { ...block, text: '' } : { ...block, input: {} } },
    ...piecesOf(output).map((piece): MessageStreamEvent => ({
      type: 'content_block_delta',
      index,
      delta: isText ? { type: 'text_delta', text: piece } : { type: 'input_json_delta', partial_json: piece },
    })),
    { type: 'content_block_stop', index },
  ]
}
