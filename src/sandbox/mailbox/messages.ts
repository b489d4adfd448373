import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { SECOND, type TaskHandlers } from '../core/clock.js'
import { findMember, visible } from './access.js'
import type { Conversation, Message } from './entities.js'
import { pagination, timestamp } from './serializers.js'
import type { Handlers, State, Tasks } from './state.js'

const AUTO_RESPONSE_DELAY = 5 * SECOND

export const messageHandlers = (state: State) =>
  ({
    sendMessage({ caller: { reach }, body: { category, body: text } }) {
      const conversation = state.conversations.insert({
        id: state.ids.uuid(),
        memberId: findMember(state, reach.memberId).id,
        agentId: reach.agentId,
        category,
        opening: write(state, 'member', text),
        answers: [],
        status: 'active',
        resolvedAt: null,
      })
      state.schedule(state.clock.now() + AUTO_RESPONSE_DELAY, 'answerAutomatically', {
        conversationId: conversation.id,
      })
      return { message: { ...toConversation(conversation), conversation_id: conversation.id, status: 'active' } }
    },

    listMessages({ caller, params }) {
      const rows = state.conversations.where({ ...caller.reach, status: params.status })
      return {
        messages: rows.newest(params.limit, params.offset).map((each) => toConversation(each, each.answers.at(-1))),
        pagination: pagination(rows.size, params),
      }
    },

    getMessage: ({ caller, params }) => ({
      message: toThread(visible(caller.reach, state.conversations.get(params.id), 'conversation')),
    }),
  }) satisfies Partial<Handlers>

export const messageTasks = (state: State): TaskHandlers<Tasks> => ({
  answerAutomatically({ conversationId }) {
    const conversation = state.conversations.at(conversationId)
    if (conversation.status === 'resolved') return
    const text = `A placeholder answer from the sandbox, on the topic ${conversation.category}.`
    answer(state, conversation, 'auto_responder', text)
  },
})

export function answer(state: State, { answers }: Readonly<Conversation>, role: Message['role'], text: string): void {
  answers.push(write(state, role, text))
}

function write({ ids, clock }: State, role: Message['role'], text: string): Message {
  return { id: ids.uuid(), role, text, createdAt: clock.now() }
}

function toConversation(conversation: Readonly<Conversation>, shown = conversation.opening) {
  return {
    id: conversation.id,
    category: conversation.category,
    body: shown.text,
    // As in the vendor's samples, what was created `active` reads back as `pending`.
    status: conversation.status === 'active' ? 'pending' : conversation.status,
    created_at: timestamp(conversation.opening.createdAt),
    resolved_at: timestamp(conversation.resolvedAt),
  } satisfies Api.Conversation
}

export function toThread(conversation: Readonly<Conversation>): Api.ConversationThread {
  const { opening, answers } = conversation
  const latestFrom = (role: Message['role']): string | null =>
    answers.findLast((each) => each.role === role)?.text ?? null
  return {
    ...toConversation(conversation),
    auto_response: latestFrom('auto_responder'),
    admin_response: latestFrom('admin'),
    messages: [opening, ...answers].map(({ id, role, text, createdAt }) => ({
      id,
      sender_role: role,
      body: text,
      created_at: timestamp(createdAt),
    })),
  }
}
