import { format } from 'prettier'
import type { LoadedApi } from '../../../src/conformance/judge/api.js'
import type { OpenApiDocument, Schema } from '../../../src/spec/openapi.js'
import { successesOf, type SpecOperation } from '../../../src/spec/operations.js'
import { flattenSchema, nameOf } from '../../../src/spec/schemas.js'
import { fromPointer, isRecord } from '../../../src/util/json.js'
import { exampleCall, type ExampleCall } from './example-call.js'

/** The headers that a client has a call option for. Any other goes in `headers`. */
const HEADER_OPTIONS: Record<string, (example: string) => object> = {
  'X-Mailbox-MD-Version': (example) => ({ instructionsVersion: Number(example) }),
}

const TAKEN_NAMES = ['client', 'package', 'function', 'interface', 'response']

// The line width matches the code panel of the reference.
const STYLE = { parser: 'typescript', semi: false, singleQuote: true, printWidth: 64 }

/** A whole module that makes an operation's example call with our client. */
export async function typescriptSample(api: LoadedApi, source: SpecOperation): Promise<string> {
  const call = exampleCall(api, source)
  const credentials = Object.entries(api.service.credentials)
    .filter(([option]) => call.credentials[option])
    .map(([option, { variable }]) => `${option}: process.env.${variable}`)
  const fileFunctions = [call.operation.body?.files && 'readFile', call.download && 'writeFile'].filter(Boolean)

  const lines = [
    ...(fileFunctions.length > 0 ? [`import { ${fileFunctions.join(', ')} } from 'node:fs/promises'`] : []),
    `import { createClient } from 'api-quartet/${api.name}'`,
    '',
    `const client = createClient(${credentials.length > 0 ? `{ ${credentials.join(', ')} }` : ''})`,
    '',
    useOf(api.spec.document, source, call),
  ]
  return (await format(lines.join('\n'), STYLE)).trimEnd()
}

function useOf(document: OpenApiDocument, source: SpecOperation, call: ExampleCall): string {
  const { id, paging, stream } = call.operation
  const expression = `client.${id}(${argumentsOf(call)})`
  const [reply] = Object.values(successesOf(source)[0]?.[1].content ?? {})

  if (paging) {
    const list = fromPointer(paging.items).reduce(
      (schema, field) => flattenSchema(document, schema).properties?.[field],
      reply?.schema,
    )
    const item = variableFor(flattenSchema(document, list).items, 'item')
    return `// The loop fetches each page as it is needed.\n${loop(item, expression)}`
  }
  if (stream) {
    const hint = stream.requestField ? `// Leave out \`${stream.requestField}\` for one whole reply.\n` : ''
    return `${hint}const events = await ${expression}\n${loop('event', 'events')}`
  }
  if (call.download) {
    return `const file = await ${expression}\nawait writeFile('${call.download}', Buffer.from(await file.arrayBuffer()))`
  }
  if (!reply) return `await ${expression}`
  const name = variableFor(reply.schema, 'result')
  return `const ${name} = await ${expression}\nconsole.log(${name})`
}

function loop(name: string, source: string): string {
  return `for await (const ${name} of ${source}) {\nconsole.log(${name})\n}`
}

function argumentsOf({ params, headers }: ExampleCall): string {
  const plain = Object.entries(headers).filter(([name]) => !(name in HEADER_OPTIONS))
  const options = Object.entries(headers).reduce<object>(
    (all, [name, example]) => ({ ...all, ...HEADER_OPTIONS[name]?.(example) }),
    plain.length > 0 ? { headers: Object.fromEntries(plain) } : {},
  )
  const given = [params, options]
  return given
    .slice(0, given.findLastIndex((each) => Object.keys(each).length > 0) + 1)
    .map(toSource)
    .join(', ')
}

function toSource(value: unknown): string {
  if (value instanceof File) {
    const name = toSource(value.name)
    return `new File([await readFile(${name})], ${name}, ${toSource({ type: value.type })})`
  }
  if (Array.isArray(value)) return `[${value.map(toSource).join(', ')}]`
  if (!isRecord(value)) return JSON.stringify(value)
  const fields = Object.entries(value).map(
    ([key, each]) => `${/^[a-z_]\w*$/i.test(key) ? key : toSource(key)}: ${toSource(each)}`,
  )
  return `{ ${fields.join(', ')} }`
}

function variableFor(schema: Schema | undefined, fallback: string): string {
  const name = nameOf(schema?.$ref ?? '').replace(/^[A-Z]+/, (start) => start.toLowerCase())
  return name === '' || TAKEN_NAMES.includes(name) ? fallback : name
}
