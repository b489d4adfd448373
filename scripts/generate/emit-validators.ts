import type { HeaderObject, MediaTypeObject, OpenApiDocument, Schema } from '../../src/spec/openapi.js'
import { listOperations, listWebhooks, resolve } from '../../src/spec/operations.js'
import { mapValues } from '../../src/util/json.js'
import { compileFormats, compileValidators, type ValidatorTable } from './compile-validators.js'

const KINDS = {
  requests: { type: 'RequestValidators', doc: 'The validators of what each operation takes.' },
  responses: {
    type: 'ResponseValidators',
    doc: 'The validators of response bodies, by operation, status and media type.',
  },
  headers: {
    type: 'Readonly<Record<string, Validator>>',
    doc: 'The validators of response headers, by operation and status.',
  },
  webhooks: { type: 'Validator', doc: 'The validator of each webhook payload.' },
}

/** One module for each kind of validator, so that a client bundles only what it checks. */
export async function emitValidators(document: OpenApiDocument): Promise<Record<string, string>> {
  const files: Record<string, string> = { 'validators/formats.js': await compileFormats(document) }
  for (const [kind, build] of Object.entries(tablesOf(document))) {
    const { type, doc } = KINDS[kind as keyof typeof KINDS]
    const { code, keys } = await compileValidators(document, kind, build)
    const fields = keys.map((key) => `readonly '${key}': ${type}`).join('\n')
    files[`validators/${kind}.js`] = code
    files[`validators/${kind}.d.ts`] =
      `import type { ${/\w*Validators?/.exec(type)?.[0]} } from '../../../src/contract/validator.js'

/** ${doc} */
export declare const ${kind}: {\n${fields}\n}
`
  }
  files['validators/index.ts'] = Object.keys(KINDS)
    .map((kind) => `export { ${kind} } from './${kind}.js'\n`)
    .join('')
  return files
}

function tablesOf(document: OpenApiDocument): Record<keyof typeof KINDS, ValidatorTable> {
  const operations = Object.fromEntries(listOperations(document).map((operation) => [operation.id, operation]))
  const bodySchema = (media: MediaTypeObject): Schema => media['x-stream']?.event ?? media.schema ?? {}

  return {
    requests: (validator) =>
      mapValues(operations, ({ parameters, body }) => ({
        parameters:
          parameters.length > 0 ? validator(objectOf(parameters.map((each) => [each.name, each]))) : undefined,
        body: body && mapValues(body.content, (media) => validator(bodySchema(media))),
      })),
    responses: (validator) =>
      mapValues(operations, ({ responses }) =>
        mapValues(responses, ({ content = {} }) => mapValues(content, (media) => validator(bodySchema(media)))),
      ),
    headers: (validator) =>
      mapValues(operations, ({ responses }) =>
        mapValues(responses, ({ headers = {} }) =>
          validator(objectOf(Object.entries(headers).map(([name, header]) => [name, resolve(document, header)]))),
        ),
      ),
    webhooks: (validator) =>
      Object.fromEntries(
        listWebhooks(document).map(({ path, body }) => [
          path,
          validator(Object.values(body?.content ?? {})[0]?.schema ?? {}),
        ]),
      ),
  }
}

function objectOf(members: [name: string, member: HeaderObject][]): Schema {
  return {
    type: 'object',
    required: members.filter(([, { required }]) => required).map(([name]) => name),
    properties: Object.fromEntries(members.map(([name, { schema }]) => [name, schema])),
  }
}
