import { format } from 'prettier'
import { bundleSpec } from './bundle.js'
import { emitContract } from './emit-contract.js'
import { emitMethods } from './emit-methods.js'
import { emitMock } from './emit-mock.js'
import { emitTypes } from './emit-types.js'
import { emitValidators } from './emit-validators.js'

/** The text of every file of generated/<service>/, by name. Nothing is written. */
export async function generateService(root: string, service: string): Promise<Map<string, string>> {
  const document = await bundleSpec(root, service)
  const { types, schemas } = await emitTypes(document)
  const code = {
    'types.ts': types,
    'schemas.ts': schemas,
    'methods.ts': emitMethods(document),
    'contract.ts': emitContract(service, document),
    ...(await emitValidators(document)),
  }

  const files = new Map([
    ['openapi.json', `${JSON.stringify(document, null, 2)}\n`],
    ['mock.json', await emitMock(root, service, document)],
  ])
  const banner = `// Generated from specs/${service}/ by \`npm run generate\`. Do not edit.\n\n`
  const style = { parser: 'typescript', semi: false, singleQuote: true, printWidth: 120 }
  for (const [name, text] of Object.entries(code)) {
    files.set(name, banner + (name.endsWith('.ts') ? await format(text, style) : text))
  }
  return files
}
