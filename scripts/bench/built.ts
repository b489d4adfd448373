import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const PEERS = fileURLToPath(new URL('peers/', import.meta.url))

const builtUrl = (name: string): URL => new URL(`../../dist/esm/${name}.js`, import.meta.url)

/** The built ES module of an entry point, such as `sandbox`, or of the `cli`. */
export const builtFile = (name: string): string => fileURLToPath(builtUrl(name))

/** Imports the built package, which is what users run. Loading the source through tsx would add overhead. */
export function importBuilt<Module>(name: string): Promise<Module> {
  return import(builtUrl(name).href) as Promise<Module>
}

export const requirePeer = createRequire(PEERS)

export function installPeers(): void {
  const { dependencies } = requirePeer('./package.json') as { dependencies: Record<string, string> }
  if (!Object.keys(dependencies).every((name) => existsSync(`${PEERS}node_modules/${name}`)))
    execFileSync('npm', ['ci'], { cwd: PEERS, stdio: 'inherit' })
}
