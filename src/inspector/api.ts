/** Calls one of the inspector's GET endpoints. */
export function read<Result>(what: string, query: Record<string, string | number> = {}): Promise<Result> {
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]))
  return send(`/__inspector/api/${what}?${search}`)
}

/** Calls a control, by the route that scripts use. */
export function callControl(name: string, args: unknown[] = []): Promise<unknown> {
  return send(`/__sandbox/${name}`, { method: 'POST', body: JSON.stringify(args) })
}

async function send<Result>(url: string, init?: RequestInit): Promise<Result> {
  const response = await fetch(url, init).catch(() => {
    throw new Error('The sandbox does not answer. Is it still running?')
  })
  const body = (await response.json()) as unknown
  if (!response.ok) throw new Error((body as { error: string }).error)
  return body as Result
}
