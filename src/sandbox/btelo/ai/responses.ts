import type {
  ModelResponse,
  ResponseFunctionCall,
  ResponseOutputMessage,
  ResponseRequest,
  ResponseStreamEvent,
} from '../../../../generated/btelo/schemas.js'
import { isRecord, valueAt } from '../../../contract/json.js'
import { Events } from '../../core/reply.js'
import { type Handlers, newId, type State } from '../state.js'
import { unixSeconds } from '../time.js'
import { complete, type Completion, forcedTool, piecesOf, type Prompt, requirePositiveLimit } from './language-model.js'

type Item = ResponseOutputMessage | ResponseFunctionCall

export const responseHandlers = (state: State) =>
  ({
    createResponse(call) {
      const completion = complete(state, call, 'createResponse', toPrompt(call.body))
      const { model, output, tokens } = completion
      const status = completion.ending === 'token_limit' ? 'incomplete' : 'completed'
      const item = { ...toItem(state, completion), status }
      const started: ModelResponse = {
        id: `resp_${newId(state)}`,
        object: 'response',
        created_at: unixSeconds(state.clock.now()),
        model,
        status: 'in_progress',
        output: [],
        usage: null,
        error: null,
        incomplete_details: null,
      }
      const ended: ModelResponse = {
        ...started,
        status,
        output: [item],
        usage: { input_tokens: tokens.input, output_tokens: tokens.output, total_tokens: tokens.input + tokens.output },
        incomplete_details: status === 'incomplete' ? { reason: 'max_output_tokens' } : null,
      }

      const events: ResponseStreamEvent[] = [
        { type: 'response.created', response: started },
        ...buildingEvents(item, output),
        { type: 'response.output_item.done', output_index: 0, item },
        { type: `response.${status}`, response: ended },
      ]
      return new Events(events.map((event, position) => ({ ...event, sequence_number: position })))
    },
  }) satisfies Partial<Handlers>

function toPrompt(body: ResponseRequest): Prompt {
  const { model, instructions, input, tools = [], tool_choice: choice } = body
  const offered = tools.map(({ name, parameters: schema }) => ({ name, schema }))
  const mustCall = choice === 'required' || (isRecord(choice) && choice.type === 'function')
  return {
    model,
    input: [instructions, input, tools],
    maxTokens: requirePositiveLimit(body.max_output_tokens),
    tool: mustCall ? forcedTool(offered, valueAt(choice, '/name')) : undefined,
  }
}

function toItem(state: State, { output, toolName: name }: Completion): Item {
  const id = newId(state)
  if (name) return { type: 'function_call', id: `fc_${id}`, call_id: `call_${id}`, name, arguments: output }
  return { type: 'message', id: `msg_${id}`, role: 'assistant', content: [textPart(output)] }
}

function buildingEvents(item: Item, output: string): ResponseStreamEvent[] {
  const place = { item_id: item.id, output_index: 0 }
  const added = (empty: Item): ResponseStreamEvent => ({
    type: 'response.output_item.added',
    output_index: 0,
    item: { ...empty, status: 'in_progress' },
  })
  if (item.type === 'function_call') {
    const type = 'response.function_call_arguments.delta'
    return [added({ ...item, arguments: '' }), ...piecesOf(output).map((delta) => ({ type, ...place, delta }) as const)]
  }

  const part = { ...place, content_index: 0 }
  return [
    added({ ...item, content: [] }),
    // btelo does not name this event, but the openai package cannot assemble the text without it.
    { type: 'response.content_part.added', ...part, part: textPart('') },
    ...piecesOf(output).map((delta) => ({ type: 'response.output_text.delta', ...part, delta }) as const),
  ]
}

function textPart(text: string): ResponseOutputMessage['content'][number] {
  return { type: 'output_text', text, annotations: [] }
}
