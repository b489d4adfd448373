import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The text of each bundled spec, by service. */
type Specs = Map<string, string>

const specFile = (service: string): string => `generated/${service}/openapi.json`

export function defaultRef(root: string): string {
  return commitOf(root, 'main') ? 'main' : 'HEAD'
}

export function specsAt(root: string, ref: string): Specs {
  const commit = commitOf(root, ref)
  if (!commit) throw new Error(`git knows no commit named "${ref}" here. In a shallow clone, fetch it first.`)
  const files = git(root, 'ls-tree', '-r', '-z', '--name-only', commit, 'generated').split('\0')
  return new Map(
    files.flatMap((file) => {
      const [, service = ''] = file.split('/')
      return file === specFile(service) ? [[service, git(root, 'show', `${commit}:./${file}`)] as const] : []
    }),
  )
}

export function specsInWorkingTree(root: string): Specs {
  const folders = existsSync(join(root, 'generated')) ? readdirSync(join(root, 'generated')) : []
  return new Map(
    folders
      .filter((service) => existsSync(join(root, specFile(service))))
      .map((service) => [service, readFileSync(join(root, specFile(service)), 'utf8')]),
  )
}

function commitOf(root: string, ref: string): string | undefined {
  try {
    return git(root, 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).trim()
  } catch {
    return undefined
  }
}

function git(cwd: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity })
}
