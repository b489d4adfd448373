import { createRequire } from 'node:module'
import { manifest } from './package.js'

// Prism's parts are pinned one by one: its own version ranges lead to releases that hang on malformed JSON.
const PEERS = {
  dredd: { label: 'Dredd', entry: 'dredd', prefix: 'dredd' },
  prism: { label: 'Prism', entry: '@stoplight/prism-cli', prefix: '@stoplight/' },
}

// Most projects have some of these already, so their peer ranges admit any version and cannot break an install.
// TypeScript 7 has no compiler API in JavaScript, and esbuild's `lineLimit` came late in 0.18.
const GENERATOR_TOOLS = [
  { name: 'typescript', tested: '5.9.3', works: /^[56]\./ },
  { name: 'openapi-typescript', tested: '7.13.0', works: /^7\./ },
  { name: 'esbuild', tested: '0.28.2', works: /^(?!0\.(1[0-8]|\d)\.)/ },
]

export function resolvePeer(peer: keyof typeof PEERS): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(PEERS[peer].entry)
  } catch {
    return undefined
  }
}

/** Says how to install an optional tool, or gives undefined if it is there. */
export function missingPeer(peer: keyof typeof PEERS): string | undefined {
  if (resolvePeer(peer)) return undefined
  const { label, prefix } = PEERS[peer]
  const packages = Object.entries(manifest.peerDependencies).filter(([name]) => name.startsWith(prefix))
  return `${label} is not installed. ${installLine(packages.map((each) => each.join('@')))}`
}

/** Says how to install those of the generator's tools that are absent or cannot work, or gives undefined. */
export function missingGeneratorTools(versionOf = installedVersionOf): string | undefined {
  const tools = GENERATOR_TOOLS.map((tool) => ({ ...tool, version: versionOf(tool.name) }))
  const unusable = tools.filter(({ version, works }) => !version || !works.test(version))
  if (unusable.length === 0) return undefined
  const faults = unusable.map(({ name, version }) =>
    version ? `The generator cannot work with ${name} ${version}.` : `${name} is not installed.`,
  )
  return `${faults.join(' ')} ${installLine(unusable.map(({ name, tested }) => `${name}@${tested}`))}`
}

function installedVersionOf(name: string): string | undefined {
  try {
    return (createRequire(import.meta.url)(`${name}/package.json`) as { version: string }).version
  } catch {
    return undefined
  }
}

function installLine(packages: string[]): string {
  return `Run: npm install --save-dev --save-exact ${packages.join(' ')}`
}
