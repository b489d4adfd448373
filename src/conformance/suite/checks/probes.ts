import { randomBytes, randomUUID } from 'node:crypto'
import { acceptedMethods, allowsAnonymous } from '../../../client/auth.js'
import { isRecord, parseJson } from '../../../contract/json.js'
import type { Operation, Parameter } from '../../../contract/operation.js'
import { isFieldGuessedRequired, isParameterGuessedRequired } from '../../../spec/requirements.js'
import { flattenSchema } from '../../../spec/schemas.js'
import type { SentRequest } from '../../judge/exchange.js'
import { sourceOf, type Subject } from '../../judge/subject.js'
import type { JudgedExchange } from '../gate/gate.js'
import { ownershipRefusal, touchesExisting } from '../gate/policy.js'
import { buildRequest, credentialHeaders, readableBody, withoutHeaders } from '../requests.js'
import { Skipped } from '../stops.js'
import type { Target } from '../target.js'
import { type Check, describeRefusal, exampleRequest, fail, isGuessedStatus, type Run, type Trial } from './check.js'
import { falseCredentials } from './false-credentials.js'

type Probe = Pick<Check, 'name' | 'run' | 'skip'>

/** Requests that the spec says must be refused. The judge sees to it that each refusal is in the vendor's envelope. */
export function planProbes(subject: Subject, { kind }: Pick<Target, 'kind'>): Check[] {
  return Object.values(subject.service.contract.operations).flatMap((operation) => {
    const probes = [
      ...authProbes(subject, operation, kind),
      ...omissionProbes(subject, operation),
      ...unknownIdProbes(subject, operation, kind),
    ]
    // A faulty host might accept the request, and a probe has nothing of its own to aim at.
    const unsafe = kind === 'foreign' && touchesExisting(operation) ? ownershipRefusal(operation) : undefined
    return probes.map(({ name, run, skip }): Check => ({
      stage: 'probe',
      name: `${operation.id} ${name}`,
      uses: [operation.id],
      skip: unsafe ?? skip,
      run,
    }))
  })
}

function authProbes(subject: Subject, operation: Operation, kind: Target['kind']): Probe[] {
  if (allowsAnonymous(operation)) return []
  const methods = [...acceptedMethods(subject.service, operation).keys()]

  const probe =
    (method: string | undefined, change: (request: SentRequest) => SentRequest) => async (run: Run, trial: Trial) => {
      const target = { ...run.target, credentials: falseCredentials(subject.service, run.target.credentials) }
      const request = await buildRequest(subject, target, operation.id, run.knownIds.paramsFor(operation.id), method)
      const exchange = await run.gate.send(trial, change(request), false)
      if (exchange.status === 401 || exchange.status === 403) return
      const received = describeRefusal(run, exchange)
      // It is a refusal, but nothing shows that the credentials were its reason.
      if (exchange.status >= 400 && exchange.status < 500 && isGuessedStatus(run, exchange, 401))
        throw new Skipped(`it was refused, perhaps for another reason (${received})`)
      fail(exchange, { check: 'ignored_auth', expected: 'status 401', received })
    }

  return [
    {
      name: 'without credentials',
      run: probe(methods[0], (request) => withoutHeaders(request, credentialHeaders(subject.service))),
    },
    ...methods.map((method) => ({
      name: `with a wrong ${method}`,
      skip: kind === 'mock' ? 'a mock takes any credential' : undefined,
      run: probe(method, (request) => request),
    })),
  ]
}

function omissionProbes({ spec }: Subject, operation: Operation): Probe[] {
  const source = sourceOf({ spec }, operation.id)
  const schema = Object.values(source.body?.content ?? {})[0]?.schema
  const fields = [...new Set(flattenSchema(spec.document, schema).required)]
  const parameters = operation.parameters.filter((each) => each.required && each.in !== 'path')

  const isGuessedRequired = (name: string): boolean =>
    fields.includes(name)
      ? isFieldGuessedRequired(spec.document, source, `/${name}`)
      : isParameterGuessedRequired(source.parameters.find((each) => each.name === name))

  const probe = (
    check: string,
    omitted: string,
    omit: (request: SentRequest) => SentRequest | Promise<SentRequest>,
  ): Probe => ({
    name: `without ${omitted}`,
    async run(run, trial) {
      const exchange = await sendConclusively(run, trial, operation, omit)
      if (exchange.succeeded && exchange.status >= 300)
        throw new Skipped('a redirect can carry a refusal as well as a success')
      if (exchange.succeeded || exchange.status >= 500) {
        const isGuess = run.target.kind === 'foreign' && exchange.succeeded && isGuessedRequired(omitted)
        const expected = `a refusal of a request without ${omitted}`
        fail(exchange, {
          check,
          severity: isGuess ? 'drift' : 'failure',
          expected,
          received: describeRefusal(run, exchange),
        })
      }
      if (!isAboutTheData(exchange))
        throw new Skipped(`it was refused for another reason (${describeRefusal(run, exchange)})`)
    },
  })

  return [
    ...parameters.map((parameter) =>
      probe(
        parameter.in === 'header' ? 'missing_required_header' : 'negative_data_rejection',
        parameter.name,
        (request) => withoutParameter(request, parameter),
      ),
    ),
    ...fields.map((field) => probe('negative_data_rejection', field, (request) => withoutField(request, field))),
  ]
}

const isAboutTheData = ({ status }: JudgedExchange): boolean => status >= 400 && ![401, 402, 403, 404].includes(status)

/** Tries the example and, if that fails before its data is looked at, a request that has worked on this host. */
async function sendConclusively(
  run: Run,
  trial: Trial,
  { id, idempotency }: Operation,
  change: (request: SentRequest) => SentRequest | Promise<SentRequest>,
): Promise<JudgedExchange> {
  const exchange = await run.gate.send(trial, await change(await exampleRequest(run, id)))
  const proven = run.successes.get(id)?.request
  if (exchange.succeeded || isAboutTheData(exchange) || !proven || run.target.kind === 'foreign') return exchange
  const freshKey = idempotency?.in === 'header' && { [idempotency.name.toLowerCase()]: randomUUID() }
  return run.gate.send(trial, await change({ ...proven, headers: { ...proven.headers, ...freshKey } }))
}

function withoutParameter(request: SentRequest, { name, in: place }: Parameter): SentRequest {
  if (place === 'header') return withoutHeaders(request, [name.toLowerCase()])
  const url = new URL(request.url)
  url.searchParams.delete(name)
  return { ...request, url: url.href }
}

async function withoutField(request: SentRequest, field: string): Promise<SentRequest> {
  const body = await readableBody(request)
  const json = typeof body === 'string' ? parseJson(body) : undefined
  if (isRecord(json)) return { ...request, body: JSON.stringify({ ...json, [field]: undefined }) }

  const form = body instanceof FormData ? body : new URLSearchParams(body)
  form.delete(field)
  if (form instanceof URLSearchParams) return { ...request, body: form.toString() }
  const encoded = new Response(form)
  return {
    ...request,
    headers: { ...request.headers, ...Object.fromEntries(encoded.headers) },
    body: await encoded.arrayBuffer(),
  }
}

function unknownIdProbes({ spec, service }: Subject, operation: Operation, kind: Target['kind']): Probe[] {
  const source = spec.operations.get(operation.id)
  const parameter = source?.parameters.findLast((each) => each.in === 'path')
  const notFound = source?.responses['404']
  if (!parameter || !notFound) return []

  async function run(current: Run, trial: Trial): Promise<void> {
    if (!parameter) return
    const prefixes = (parameter['x-ignored-with'] ?? []).flatMap(
      (scheme) => service.contract.securitySchemes[scheme]?.keyPrefixes ?? [],
    )
    if (Object.values(current.target.credentials).some((key) => prefixes.some((prefix) => key.startsWith(prefix)))) {
      throw new Skipped(`with this kind of key, the host ignores ${parameter.name}`)
    }
    const request = await exampleRequest(current, operation.id, { [parameter.name]: unknownIdLike(parameter.example) })
    const exchange = await current.gate.send(trial, request)
    const received = describeRefusal(current, exchange)
    if (exchange.succeeded || exchange.status >= 500) {
      const severity = exchange.succeeded && isGuessedStatus(current, exchange, 404) ? 'drift' : 'failure'
      fail(exchange, { check: 'unknown_id_rejection', severity, expected: 'status 404', received })
    }
    if (exchange.status !== 404) throw new Skipped(`it was refused for another reason (${received})`)
  }
  return [
    { name: `with an unknown ${parameter.name}`, skip: kind === 'mock' ? 'a mock knows every id' : undefined, run },
  ]
}

/** Shaped like the example, so that the host gets as far as looking it up. */
function unknownIdLike(example: unknown): string {
  if (typeof example === 'number' || /^\d+$/.test(String(example))) return '2147480000'
  if (/^[\da-f-]{36}$/.test(String(example))) return randomUUID()
  return `${/^[a-z]+_/.exec(String(example))?.[0] ?? ''}${randomBytes(6).toString('hex')}`
}
