import { createSecretReplacer } from '../util/secrets.js'

interface OutgoingPost {
  body: string
  headers: Record<string, string>
  signal: AbortSignal
  /** Hidden in the answer, since a receiver that is being debugged may echo what it has. */
  secrets: readonly string[]
}

interface ReceiverReply {
  status: number
  ok: boolean
  /** The start of the body. */
  answer: string
}

const LONGEST_ANSWER = 1000
// More is read than is kept, so that a secret that straddles the cut is still found and hidden.
const LONGEST_READ = 4 * LONGEST_ANSWER
// The status alone decides whether the delivery succeeded, so a slow body is not waited for.
const WAIT_FOR_ANSWER_MS = 250

/** Posts a signed event, without following a redirect. It fails as `fetch` does. */
export async function postEvent(url: string, { secrets, ...request }: OutgoingPost): Promise<ReceiverReply> {
  const { status, ok, body } = await fetch(url, { method: 'POST', ...request, redirect: 'manual' })
  const decoder = new TextDecoder()
  let text = ''
  const start = new WritableStream<Uint8Array>({
    write(chunk, controller) {
      text += decoder.decode(chunk.subarray(0, LONGEST_READ), { stream: true })
      if (text.length >= LONGEST_READ) controller.error()
    },
  })
  await body?.pipeTo(start, { signal: AbortSignal.timeout(WAIT_FOR_ANSWER_MS) }).catch(() => {})
  const shown = createSecretReplacer(secrets.map((secret) => [secret, '[hidden]']))(text)
  return { status, ok, answer: shown.slice(0, LONGEST_ANSWER) }
}

/** Why `fetch` failed. For a name with several addresses, such as localhost, the reasons are in an AggregateError. */
export function reasonOf(error: unknown): string {
  const cause = ((error as Error).cause ?? error) as Error & { errors?: Error[] }
  return cause.message || (cause.errors ?? []).map(({ message }) => message).join(', ')
}
