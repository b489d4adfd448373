export interface WithResponse<Data> {
  data: Data
  /** Its body has been read already. */
  response: Response
}

/** Resolves to the body of the reply. */
export interface ApiPromise<Data> extends Promise<Data> {
  /** The body together with the response, for its status and headers. */
  withResponse(): Promise<WithResponse<Data>>
}

/** Await it for one page, or loop over it with `for await` for the items of every page. */
export interface PagePromise<Page, Item> extends ApiPromise<Page>, AsyncIterable<Item> {}

/** Server-sent events, which can be read once. Leaving the loop cancels the request. */
export interface EventStream<Event> extends AsyncIterable<Event> {
  /** Closes the connection. A loop that is running ends without an error. */
  cancel(): void
}

/** Loop over it with `for await`, or await it first to tell a refused request from a stream that fails later. */
export interface StreamPromise<Event> extends ApiPromise<EventStream<Event>>, AsyncIterable<Event> {}

/** Wraps a call's outcome in a real promise, with `withResponse` and, given `iterate`, support for `for await`. */
export function toResult(
  outcome: Promise<WithResponse<unknown>>,
  iterate?: (data: unknown) => AsyncIterable<unknown>,
): ApiPromise<unknown> {
  const result = outcome.then(({ data }) => data) as ApiPromise<unknown> & Partial<AsyncIterable<unknown>>
  result.withResponse = () => {
    // The caller handles the failure through the other promise, so this one must not be reported as unhandled.
    result.catch(() => {})
    return outcome
  }
  if (iterate) {
    // The loop will throw the failure, but it may start late, and until then the rejection must not count as unhandled.
    result.catch(() => {})
    result[Symbol.asyncIterator] = async function* () {
      yield* iterate(await result)
    }
  }
  return result
}
