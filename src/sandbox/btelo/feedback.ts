import type { FeedbackThread } from '../../../generated/btelo/stock/schemas.js'
import { timestamp } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { requireText } from './errors.js'
import { newId, type BteloCaller, type Handlers, type State, type StoredThread } from './state.js'

type Thread = Readonly<StoredThread>

interface Names {
  product_name?: string | undefined
  user_id?: string | undefined
}

/** The parts of a request that can name the product and the user. */
interface Call {
  body?: Names | undefined
  params: Names & { 'Btelo-Product'?: string | undefined; 'X-User-ID'?: string | undefined }
  caller: BteloCaller | undefined
}

export const feedbackHandlers = (state: State) =>
  ({
    createFeedback(call) {
      const { content, user_name: userName = null, system_info: systemInfo, metadata = null } = call.body
      const author = authorOf(call)
      requireText('content', content)
      const details = { userName, systemInfo: systemInfo ?? metadata, messages: [], createdAt: state.clock.now() }
      const thread = state.threads.insert({ id: newId(state), ...author, ...details })
      return { feedback: addMessage(state, thread, 'user', content) }
    },

    listFeedback: (call) => ({ feedback: state.threads.where(authorOf(call)).newest().map(toThread) }),

    addFeedbackMessage(call) {
      const content = requireText('content', call.body.content)
      const thread = findThread(state, call.params.id)
      const { product, userId } = authorOf(call, thread.product)
      if (product !== thread.product || userId !== thread.userId) {
        throw new Refusal(403, 'This thread belongs to another product or user.')
      }
      state.threads.update(thread, { userName: call.body.user_name })
      return { feedback: addMessage(state, thread, 'user', content) }
    },
  }) satisfies Partial<Handlers>

export function findThread({ threads }: State, id: string): Thread {
  const thread = threads.get(id)
  if (!thread) throw new Refusal(404, 'There is no such thread.')
  return thread
}

export function addMessage(state: State, thread: Thread, author: 'user' | 'admin', content: string): FeedbackThread {
  thread.messages.push({ id: newId(state), author, content, createdAt: state.clock.now() })
  return toThread(thread)
}

function authorOf({ body, params, caller }: Call, defaultProduct?: string): Pick<Thread, 'product' | 'userId'> {
  const product = body?.product_name || params.product_name || params['Btelo-Product'] || defaultProduct
  const userId = body?.user_id || params.user_id || params['X-User-ID'] || caller?.userId
  return { product: requireText('product_name', product), userId: requireText('user_id', userId) }
}

function toThread({ id, product, userId, userName, messages, createdAt }: Thread): FeedbackThread {
  const latest = messages.at(-1)
  return {
    id,
    product_name: product,
    user_id: userId,
    user_name: userName,
    status: latest?.author === 'admin' ? 'answered' : 'open',
    created_at: timestamp(createdAt),
    updated_at: timestamp(latest?.createdAt ?? createdAt),
    messages: messages.map(({ createdAt: writtenAt, ...message }) => ({
      ...message,
      created_at: timestamp(writtenAt),
    })),
  }
}
