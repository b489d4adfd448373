import { createRequire } from 'node:module'
import { manifest } from './package.js'

// Prism's parts are pinned one by one: its own version ranges lead to releases that hang on malformed JSON.
const PEERS = {
  dredd: { label: 'Dredd', entry: 'dredd', prefix: 'dredd' },
  prism: { label: 'Prism', entry: '@stoplight/prism-cli', prefix: '@stoplight/' },
}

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
  return `${label} is not installed. Run: npm install --save-dev --save-exact ${packages.map((each) => each.join('@')).join(' ')}`
}
