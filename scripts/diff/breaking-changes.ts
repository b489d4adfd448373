import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { redocly } from '../redocly.js'
import { normalize } from './normalize.js'

/** An entry in the JSON report of `redocly diff`. */
interface Change {
  path: string
  property?: string
  base?: { value?: unknown }
  revision?: { value?: unknown }
  verdicts: { impact: 'major' | 'minor' | 'patch'; message: string; location: { pointer: string } }[]
}

// Without this ruleset, every change is rated as a patch.
const RULESET = ['--extends', 'diff-recommended']

/** A sentence for each change to a request, a reply or an event that can break a program. */
export async function findBreakingChanges(before: OpenApiDocument, after: OpenApiDocument): Promise<string[]> {
  const changes = await runRedoclyDiff(normalize(before), normalize(after))
  const sentences = changes.flatMap((change) => {
    const major = change.verdicts.filter(({ impact }) => impact === 'major')
    if (major.length === 0) return describeNarrowing(change) ?? []
    return major.map(({ message, location }) => `${message} (${location.pointer})`)
  })
  return [...new Set(sentences)]
}

/** Redocly accepts fewer values in a reply. But its type narrows too, so a fixture or a comparison may not compile. */
function describeNarrowing({ path, property, base, revision }: Change): string | undefined {
  const [before, after] = [base?.value, revision?.value]
  if (property !== 'enum' || !Array.isArray(after)) return undefined
  if (Array.isArray(before) && before.every((value) => after.includes(value))) return undefined
  return `A type narrowed to ${after.map((value) => JSON.stringify(value)).join(' | ')}. (${path})`
}

async function runRedoclyDiff(before: OpenApiDocument, after: OpenApiDocument): Promise<Change[]> {
  const scratch = await mkdtemp(join(tmpdir(), 'api-quartet-'))
  try {
    await writeFile(join(scratch, 'before.json'), JSON.stringify(before))
    await writeFile(join(scratch, 'after.json'), JSON.stringify(after))
    const { ok, stdout, stderr } = await redocly(
      ['diff', 'before.json', 'after.json', ...RULESET, '--format', 'json', '--fail-on', 'none'],
      scratch,
    )
    if (!ok) throw new Error(`redocly diff failed:\n${stderr}`)
    return (JSON.parse(stdout) as { changes: Change[] }).changes
  } finally {
    await rm(scratch, { recursive: true })
  }
}
