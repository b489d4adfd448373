import { chooseAuth } from '../../../src/client/auth.js'
import { Credentials } from '../../../src/client/credentials.js'
import type { LoadedApi } from '../../../src/conformance/judge/api.js'
import type { Operation } from '../../../src/contract/operation.js'
import { exampleHeaders, exampleParams } from '../../../src/spec/examples.js'
import { falseCredentials } from '../../../src/spec/false-credentials.js'
import { successesOf, type SpecOperation } from '../../../src/spec/operations.js'
import { isRecord, mapValues } from '../../../src/util/json.js'

/** The example call that all code samples of an operation show. */
export interface ExampleCall {
  operation: Operation
  params: Record<string, unknown>
  /** The headers that the caller has to give. */
  headers: Record<string, string>
  /** A stand-in for each credential option that the call needs, and empty text for the others. */
  credentials: Record<string, string>
  /** Where to save a reply that is a file. */
  download: string | undefined
}

const EXTENSIONS: Record<string, string> = { 'audio/mpeg': 'mp3', 'application/octet-stream': 'bin' }

export function exampleCall({ service, spec }: LoadedApi, source: SpecOperation): ExampleCall {
  const operation = service.contract.operations[source.id]
  if (!operation) throw new Error(`The operation table lacks ${source.id}. Run npm run generate.`)

  const params = exampleParams(spec.document, source)
  const streamField = operation.stream?.requestField
  if (streamField && isRecord(params.body)) params.body[streamField] = true

  // Each placeholder is unique, so that it can be found in the finished request and replaced by its variable.
  const placeholders = mapValues(falseCredentials(service), (value, option) => `${value}-${option}`)
  const auth = chooseAuth(
    { service, credentials: new Credentials(service.credentials, placeholders) },
    operation,
    params,
  )
  const fillerOf = (header: string) => service.headerParameters?.[header]
  const headers = Object.entries(exampleHeaders(source))
  const needed = [...(auth?.method.needs ?? []), ...headers.map(([name]) => fillerOf(name))]

  return {
    operation,
    params,
    headers: Object.fromEntries(headers.filter(([name]) => typeof fillerOf(name) !== 'string')),
    credentials: mapValues(placeholders, (value, option) => (needed.includes(option) ? value : '')),
    download: downloadOf(source),
  }
}

function downloadOf(source: SpecOperation): string | undefined {
  const [mediaType] = Object.keys(successesOf(source)[0]?.[1].content ?? {})
  if (!mediaType || /^text\/|\/json$/.test(mediaType)) return undefined
  return `reply.${EXTENSIONS[mediaType] ?? mediaType.split('/')[1]}`
}
