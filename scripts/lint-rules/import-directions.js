import { isBuiltin } from 'node:module'
import { dirname, relative, resolve, sep } from 'node:path'
import { noCircles } from './import-circles.js'

// What generated/ and each folder of src/ may import besides itself, and where it may take only types.
// `web` folders must run without Node, and `pure` ones touch no socket or file.
const BASE = ['errors.ts', 'util', 'contract']
const BELOW_CONFORMANCE = [...BASE, 'node', 'spec', 'overlay', 'client', 'webhooks', 'services', 'generated']
const JUDGED = ['conformance/judge', 'conformance/report.ts', 'conformance/causes.ts']
const LAYERS = {
  generated: { imports: [], types: ['contract', 'client'], web: true },
  'errors.ts': { imports: [], web: true },
  util: { imports: ['errors.ts'], web: true },
  contract: { imports: ['errors.ts', 'util'], web: true },
  client: { imports: BASE, web: true },
  webhooks: { imports: BASE, web: true },
  services: { imports: [...BASE, 'client', 'webhooks', 'generated'], web: true },
  node: { imports: BASE },
  spec: { imports: [...BASE, 'client'] },
  overlay: { imports: [...BASE, 'node', 'spec'] },
  generator: { imports: [...BASE, 'node', 'spec', 'overlay'] },
  sandbox: { imports: [...BASE, 'node', 'spec', 'overlay', 'webhooks', 'generated'] },
  inspector: { imports: [...BASE, 'spec'], types: ['sandbox'], web: true },
  mock: { imports: [...BASE, 'node', 'spec', 'overlay'] },
  'conformance/judge': { imports: [...BASE, 'spec', 'client', 'webhooks'], pure: true },
  'conformance/report.ts': { imports: [...BASE, 'conformance/judge'] },
  'conformance/causes.ts': { imports: [...BASE, ...JUDGED] },
  'conformance/suite': { imports: [...BELOW_CONFORMANCE, ...JUDGED] },
  'conformance/services': { imports: [...BELOW_CONFORMANCE, ...JUDGED, 'conformance/suite'], types: ['sandbox'] },
  'conformance/traffic': { imports: [...BELOW_CONFORMANCE, ...JUDGED] },
  'conformance/reports': { imports: [...BASE, ...JUDGED] },
  'conformance/learn': { imports: [...BASE, 'spec', ...JUDGED], types: ['overlay'] },
  'conformance/runner': { imports: [...BELOW_CONFORMANCE, 'conformance', 'sandbox', 'mock'] },
  'conformance/index.ts': { imports: [...BASE, 'conformance'] },
  cli: { imports: [...BELOW_CONFORMANCE, 'generator', 'conformance', 'sandbox', 'mock'] },
}

const SERVICES_BY_FOLDER = /^(?:src\/(?:services|sandbox|conformance\/services)|generated)\/(?!core\/)([^/]+)\//
// The files that list the services. All other shared code is blind to them.
const REGISTRIES = ['src/sandbox/registry.ts', 'src/services/registry.ts', 'src/conformance/services/index.ts']

const layerOf = (file) => /^(?:src\/)?((?:conformance\/)?[^/]+)/.exec(file)[1]
const serviceOf = (file) => SERVICES_BY_FOLDER.exec(file)?.[1]

function faultOf(importer, specifier, isTypeOnly, root) {
  const layer = layerOf(importer)
  const rules = LAYERS[layer]
  if (!rules) return `src/${layer} is missing from the table in scripts/lint-rules/import-directions.js.`
  if (isBuiltin(specifier) && rules.web) return `src/${layer} runs in edge runtimes, which have no ${specifier}.`
  if (isBuiltin(specifier) && rules.pure && specifier !== 'node:util')
    return `src/${layer} takes what it is handed, and has no use for ${specifier}.`
  if (!specifier.startsWith('.')) return undefined

  const target = relative(root, resolve(root, dirname(importer), specifier)).replaceAll(sep, '/')
  const reached = layerOf(target.replace(/\.js$/, '.ts'))
  if (rules.types?.includes(reached)) {
    if (!isTypeOnly) return `${layer} may import only types from ${reached}.`
  } else if (reached !== layer && !rules.imports.some((each) => [reached, reached.split('/')[0]].includes(each))) {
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

const house = { rules: { 'import-directions': rule, 'no-circles': noCircles } }

export const importDirections = {
  files: ['{src,generated}/**/*.ts'],
  plugins: { house },
  rules: { 'house/import-directions': 'error' },
}

export const importCircles = {
  files: ['src/**/*.ts'],
  plugins: { house },
  rules: { 'house/no-circles': 'error' },
}
