import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const PEERS = fileURLToPath(new URL('peers/', import.meta.url))

export const builtFile = (path: string): string => fileURLToPath(new URL(`../../dist/${path}`, import.meta.url))

/** Imports the built package, which is what users run. The source's loader would add work of its own. */
export function importBuilt<Module>(path: string): Promise<Module> {
  return import(new URL(`../../dist/${path}`, import.meta.url).href) as Promise<Module>
}

export const requirePeer = createRequire(PEERS)

export function installPeers(): void {
  if (!existsSync(`${PEERS}node_modules`)) execFileSync('npm', ['ci'], { cwd: PEERS, stdio: 'inherit' })
}
