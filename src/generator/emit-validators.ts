import { tablesOf } from '../overlay/validator-tables.js'
import type { OpenApiDocument } from '../spec/openapi.js'
import { bundleValidators, FORMATS_MODULE } from './bundle-validators.js'
import { compileFormats, compileValidators } from './compile-validators.js'

const KINDS = {
  requests: { type: 'RequestValidators', doc: 'The validators of what each operation takes.' },
  responses: {
    type: 'ResponseValidators',
    doc: 'The validators of response bodies, by operation, status and media type.',
  },
  successes: {
    type: 'ResponseValidators',
    doc: 'The part of `responses` that a client needs, since it checks no error.',
  },
  headers: {
    type: 'Readonly<Record<string, Validator>>',
    doc: 'The validators of response headers, by operation and status.',
  },
  webhooks: { type: 'Validator', doc: 'The validator of each webhook payload.' },
}

/** One module for each kind of validator, so that a client bundles only what it checks. */
export async function emitValidators(document: OpenApiDocument): Promise<Record<string, string>> {
  const formats = await bundleValidators(`${compileFormats(document)}\nexport { formats }`)
  const files: Record<string, string> = { 'validators/formats.js': formats }
  for (const [kind, build] of Object.entries(tablesOf(document))) {
    const { type, doc } = KINDS[kind as keyof typeof KINDS]
    const { source, keys } = compileValidators(document, kind, build)
    const fields = keys.map((key) => `readonly '${key}': ${type}`).join('\n')
    files[`validators/${kind}.js`] = await bundleValidators(
      `import { formats } from '${FORMATS_MODULE}'\n${source}\nexport { ${kind} }`,
    )
    files[`validators/${kind}.d.ts`] =
      `import type { ${/\w*Validators?/.exec(type)?.[0]} } from '../../../src/contract/validator.js'

/** ${doc} */
export declare const ${kind}: {\n${fields}\n}
`
  }
  files['validators/index.ts'] = Object.keys(KINDS)
    .filter((kind) => kind !== 'successes')
    .map((kind) => `export { ${kind} } from './${kind}.js'\n`)
    .join('')
  return files
}
