import { scenario } from './define.js'

const OPENING = 'A conformance run of api-quartet opened this thread. It needs no answer.'
const FOLLOW_UP = 'The same run added this message.'

export const feedbackScenarios = [
  scenario(
    'a feedback thread reads back in order, and takes only its own user',
    ['createFeedback', 'addFeedbackMessage', 'listFeedback'],
    async (t) => {
      const author = { product_name: t.credentials.product || 'api-quartet', user_id: t.uniqueName() }
      const { feedback } = await t.client.createFeedback({ body: { ...author, content: OPENING } })
      const id = t.need(feedback?.id, "the thread's id")

      await t.client.addFeedbackMessage({ id, body: { ...author, content: FOLLOW_UP } })
      const stranger = { ...author, user_id: t.uniqueName(), content: FOLLOW_UP }
      await t.refused('tenant_isolation', t.client.addFeedbackMessage({ id, body: stranger }), 403)

      // The vendor may add a reply of its own, or keep the opening apart from the messages.
      await t.guessing(() =>
        t.eventually(async () => {
          const { feedback: threads } = await t.client.listFeedback(author)
          const texts = threads.map(({ messages }) =>
            messages.map(({ content }) => t.need(content, "a message's content")),
          )
          t.expect(
            'ensure_resource_availability',
            texts,
            [[OPENING, FOLLOW_UP]],
            '/feedback',
            'one thread with both messages',
          )
        }),
      )
    },
  ),
]
