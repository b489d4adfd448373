import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

/** A mistake in a spec or an overlay. Each line of its message gives a file, a line and the cause. */
export class SpecError extends Error {}

/** The services are the folders of specs/. */
export function findServices(root: string): string[] {
  return readdirSync(join(root, 'specs'))
    .filter((name) => existsSync(join(root, 'specs', name, 'openapi.yaml')))
    .sort()
}

const MOCK_OVERLAY = 'prism.yaml'

/** A service's overlay files, relative to the root and in the order in which they apply. */
export function findOverlays(root: string, service: string): { contract: string[]; mock: string[] } {
  const folder = `overlays/${service}`
  const names = existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : []
  // The vendor's updates come first, since a learned overlay describes the spec with them applied.
  const files = names
    .filter((name) => /\.(ya?ml|json)$/.test(name))
    .sort()
    .sort((a, b) => Number(b === 'updates.yaml') - Number(a === 'updates.yaml'))
  return {
    contract: files.filter((name) => name !== MOCK_OVERLAY).map((name) => `${folder}/${name}`),
    mock: files.filter((name) => name === MOCK_OVERLAY).map((name) => `${folder}/${name}`),
  }
}
