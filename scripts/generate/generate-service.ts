import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import { emitContract } from '../../src/generator/emit-contract.js'
import { emitTypeFiles } from '../../src/generator/emit-type-files.js'
import { emitValidators } from '../../src/generator/emit-validators.js'
import { toMockSpec } from '../../src/mock/mock-spec.js'
import { repair } from '../../src/overlay/index.js'
import { withPartsMoved } from '../../src/spec/moved.js'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { bundleSpec } from './bundle.js'
import { findOverlays, readOverlay } from './project.js'

/** The text of every file of generated/<service>/, by name. Nothing is written. */
export async function generateService(root: string, service: string): Promise<Map<string, string>> {
  const overlays = findOverlays(root, service)
  const read = (file: string) => readOverlay(root, file)
  const stock = await bundleSpec(root, service)
  const document = repair(stock, overlays.repairs.map(read))
  const moved = withPartsMoved(document)

  const types = await typesOf(moved, '../../src')
  // The sandboxes and scenarios are written against these, so that no repair can break their build.
  const stockTypes = overlays.repairs.length > 0 ? await typesOf(stock, '../../../src') : undefined
  const code = {
    ...types,
    ...Object.fromEntries(
      Object.keys(types).map((name) => [
        `stock/${name}`,
        stockTypes?.[name] ?? `export type * from '../${name.replace('.ts', '.js')}'`,
      ]),
    ),
    'contract.ts': emitContract(service, moved),
    ...(await emitValidators(moved)),
  }

  const files = new Map([
    ['openapi.json', `${JSON.stringify(document, null, 2)}\n`],
    ['mock.json', toMockSpec(moved, overlays.mock.map(read))],
    // For a mock with a user's overlays, whose spec is made when it starts.
    ...overlays.mock.map((file) => ['prism.yaml', readFileSync(join(root, file), 'utf8')] as const),
  ])
  const banner = `// Generated from specs/${service}/ by \`npm run generate\`. Do not edit.\n\n`
  const style = { parser: 'typescript', semi: false, singleQuote: true, printWidth: 120 }
  for (const [name, text] of Object.entries(code)) {
    files.set(name, banner + (name.endsWith('.ts') ? await format(text, style) : text))
  }
  return files
}

async function typesOf(document: OpenApiDocument, src: string): Promise<Record<string, string>> {
  const files = await emitTypeFiles(document, {
    schemas: './schemas.js',
    types: './types.js',
    input: `${src}/contract/input.js`,
    results: `${src}/client/results.js`,
  })
  return Object.fromEntries(Object.entries(files).map(([name, code]) => [`${name}.ts`, code]))
}
