import { isBuiltin } from 'node:module'
import { dirname, relative, resolve, sep } from 'node:path'

// What generated/ and each folder of src/ may import besides itself, and where it may take only types.
// `web` folders must run without Node.
const LAYERS = {
  generated: { imports: [], types: ['contract', 'client'], web: true },
  contract: { imports: [], web: true },
  client: { imports: ['contract'], web: true },
  webhooks: { imports: ['contract'], web: true },
  services: { imports: ['contract', 'client', 'webhooks', 'generated'], web: true },
  node: { imports: ['contract'] },
  spec: { imports: ['contract'] },
  sandbox: { imports: ['contract', 'node', 'webhooks', 'generated'] },
  mock: { imports: ['contract', 'node', 'spec'] },
  conformance: {
    imports: ['contract', 'node', 'spec', 'client', 'webhooks', 'services', 'generated'],
    types: ['sandbox'],
  },
  runner: { imports: ['contract', 'node', 'spec', 'client', 'conformance', 'sandbox', 'mock'] },
  cli: {
    imports: [
      'contract',
      'node',
      'spec',
      'client',
      'webhooks',
      'services',
      'sandbox',
      'mock',
      'conformance',
      'runner',
      'generated',
    ],
  },
}

const SERVICES_BY_FOLDER = /^(?:src\/(?:services|sandbox|conformance\/services)|generated)\/(?!core\/)([^/]+)\//
// The files that list the services. All other shared code is blind to them.
const REGISTRIES = ['src/sandbox/index.ts', 'src/services/registry.ts', 'src/conformance/services/index.ts']

const layerOf = (file) => (file.startsWith('src/') ? file.split('/')[1] : file.split('/')[0])
const serviceOf = (file) => SERVICES_BY_FOLDER.exec(file)?.[1]

function faultOf(importer, specifier, isTypeOnly, root) {
  const layer = layerOf(importer)
  const rules = LAYERS[layer]
  if (!rules) return `src/${layer} is missing from the table in scripts/lint-rules/import-directions.js.`
  if (isBuiltin(specifier))
    return rules.web ? `src/${layer} runs in edge runtimes, which have no ${specifier}.` : undefined
  if (!specifier.startsWith('.')) return undefined

  const target = relative(root, resolve(root, dirname(importer), specifier)).replaceAll(sep, '/')
  const reached = layerOf(target)
  if (rules.types?.includes(reached)) {
    if (!isTypeOnly) return `${layer} may import only types from ${reached}.`
  } else if (reached !== layer && !rules.imports.includes(reached)) {
    return `src/${layer} may not import ${reached}.`
  }
  if (serviceOf(target) && serviceOf(target) !== serviceOf(importer) && !REGISTRIES.includes(importer)) {
    return `Only ${serviceOf(target)}'s own code and the registries may import ${target}.`
  }
}

const rule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = relative(context.cwd, context.filename).replaceAll(sep, '/')
    function check({ source, importKind }) {
      const message =
        typeof source?.value === 'string' && faultOf(importer, source.value, importKind === 'type', context.cwd)
      if (message) context.report({ node: source, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}

export const importDirections = {
  files: ['{src,generated}/**/*.ts'],
  plugins: { house: { rules: { 'import-directions': rule } } },
  rules: { 'house/import-directions': 'error' },
}
