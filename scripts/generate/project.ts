import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Overlay, parseOverlay } from '../../src/overlay/apply.js'
import { SpecError } from '../../src/overlay/source.js'

/** The services are the folders of specs/. */
function findServices(root: string): string[] {
  return readdirSync(join(root, 'specs'))
    .filter((name) => existsSync(join(root, 'specs', name, 'openapi.yaml')))
    .sort()
}

const MOCK_OVERLAY = 'prism.yaml'

/** A service's overlay files, relative to the root and in the order in which they apply. */
export function findOverlays(root: string, service: string): Record<'updates' | 'repairs' | 'mock', string[]> {
  const folder = `overlays/${service}`
  const filesIn = (path: string): string[] =>
    (existsSync(join(root, path)) ? readdirSync(join(root, path)) : [])
      .filter((name) => /\.(ya?ml|json)$/.test(name))
      .sort()
      .map((name) => `${path}/${name}`)
  const files = filesIn(folder)
  const [updates, mock] = [`${folder}/updates.yaml`, `${folder}/${MOCK_OVERLAY}`]
  return {
    updates: [...files.filter((file) => file === updates), ...filesIn(`${folder}/updates`)],
    repairs: files.filter((file) => file !== updates && file !== mock),
    mock: files.filter((file) => file === mock),
  }
}

export function readOverlay(root: string, file: string): Overlay {
  return parseOverlay(file, readFileSync(join(root, file), 'utf8'))
}

/** Runs `task` for the named services, or for all. If a spec has mistakes, it prints them all and exits with 1. */
export async function forEachService<Result>(
  root: string,
  named: string[],
  task: (service: string) => Promise<Result>,
): Promise<[service: string, result: Result][]> {
  const known = findServices(root)
  const mistakes: string[] = []
  const results = await Promise.all(
    (named.length > 0 ? named : known).map(async (service): Promise<[string, Result][]> => {
      try {
        if (!known.includes(service)) throw new SpecError(`specs/ has no ${service}; it has ${known.join(', ')}.`)
        return [[service, await task(service)]]
      } catch (error) {
        if (!(error instanceof SpecError)) throw error
        mistakes.push(error.message)
        return []
      }
    }),
  )
  if (mistakes.length === 0) return results.flat()
  console.error(mistakes.sort().join('\n'))
  process.exit(1)
}
